// One table of a worksheet or of the summary. The arrows move among its figures, and Enter or a click explains one.

import { Fragment } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Cell, Figure, Table } from "../api";
import { trail } from "../state/bench";
import { say } from "../state/words";

function moveAmongFigures(event: KeyboardEvent): void {
  const steps: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };
  const [step, from] = [steps[event.key], (event.target as Element).closest("td")];
  if (!step || !from) return;
  event.preventDefault();
  const { rows } = event.currentTarget as HTMLTableElement;
  let [row, column] = [(from.parentElement as HTMLTableRowElement).rowIndex, from.cellIndex];
  while (rows[row] && column > 0 && column < (rows[0]?.cells.length ?? 0)) {
    [row, column] = [row + step[0], column + step[1]];
    const button = rows[row]?.cells[column]?.querySelector("button");
    if (button) return button.focus();
  }
}

export function FigureTable({ table, cells }: { table: Table; cells: Cell[] }) {
  const first = table.strips.flatMap((strip) => strip.figures).find((figure) => figure.text);
  const band = (text: string) => (
    <tr class="band">
      <th colSpan={table.headings.length + 1}>
        <span>{text}</span>
      </th>
    </tr>
  );
  return (
    <table class="figures" onKeyDown={moveAmongFigures}>
      <thead>
        <tr>
          <th scope="col" class="stub">
            {table.caption && <b>{table.caption}</b>} {table.corner}
          </th>
          {table.headings.map(({ letter, label, unit, formula }) => (
            <th scope="col">
              <b>{letter}</b> <span>{label}</span> <small>{unit}</small>{" "}
              {formula && <code title={formula}>= {formula}</code>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.strips.map(({ stub, figures }, index) => {
          const above = table.strips[index - 1]?.stub;
          return (
            <Fragment key={index}>
              {stub.memo && !above?.memo && band(say("Memo items, not in the totals"))}
              {stub.section && stub.section !== above?.section && band(stub.section)}
              <tr class={stub.style}>
                <th scope="row" class="stub">
                  {stub.label} {stub.choices && <small>{stub.choices}</small>}
                </th>
                {figures.map((figure) => (
                  <FigureCell figure={figure} cell={cells[figure.number ?? -1]} isFirst={figure === first} />
                ))}
              </tr>
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}

function FigureCell({ figure, cell, isFirst }: { figure: Figure; cell: Cell | undefined; isFirst: boolean }) {
  const element = useRef<HTMLTableCellElement>(null);
  const before = useRef(figure.text);
  useLayoutEffect(() => {
    if (before.current !== figure.text) element.current?.animate({ backgroundColor: ["#ffe9a3", "transparent"] }, 1500);
    before.current = figure.text;
  }, [figure.text]);

  const isExplained = cell !== undefined && String(cell) === String(trail.value.at(-1));
  return (
    <td ref={element} class={`${figure.mark} ${isExplained ? "explained" : ""}`}>
      {cell && (
        <button tabIndex={isFirst ? 0 : -1} onClick={() => (trail.value = [cell])}>
          {figure.text}
          {figure.unit && <small> {figure.unit}</small>}
        </button>
      )}
    </td>
  );
}

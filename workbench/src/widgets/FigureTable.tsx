// One table of results. The arrows move among its figures, and Enter or a click explains one.

import { type ComponentChildren, Fragment } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ShownTable, TableCell, TableColumn, TableRow } from "../protocol";
import { trail } from "../state/bench";
import { say } from "../state/words";

const isText = (column: TableColumn | undefined) => ["label", "text", "note"].includes(column?.kind ?? "");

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

/** Hides each figure that a pinned column or the edge of the pane cuts, since 760 000 must not read as 760. */
function hideCutFigures(table: HTMLTableElement, scroller: Element): void {
  const heads = [...(table.tHead?.rows[0]?.cells ?? [])];
  const left = heads[0]?.getBoundingClientRect().right ?? 0;
  const pinned = table.querySelector("thead .pinned")?.getBoundingClientRect().left;
  const right = pinned ?? scroller.getBoundingClientRect().left + scroller.clientWidth;
  const straddles = ({ left: from, right: to }: DOMRect) => [left, right].some((edge) => from < edge && edge < to);
  const cut = heads.flatMap((head, column) => {
    if (!straddles(head.getBoundingClientRect())) return [];
    const figures = table.querySelectorAll(`tbody td:nth-child(${column + 1}):not(.pinned) .digits`);
    return [...figures].filter((figure) => straddles(figure.getBoundingClientRect()));
  });
  for (const figure of table.querySelectorAll(".cut")) figure.classList.remove("cut");
  for (const figure of cut) figure.classList.add("cut");
}

interface Props {
  table: ShownTable;
  /** Whether its last figure, which is as a rule the result, stays in view. */
  pinsResult: boolean;
  drawText?: (cell: TableCell) => ComponentChildren;
}

export function FigureTable({ table, pinsResult, drawText = (cell) => cell.text }: Props) {
  const element = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    const [own, scroller] = [element.current, element.current?.closest(".scroller")];
    if (!own || !scroller) return;
    const check = () => hideCutFigures(own, scroller);
    const observer = new ResizeObserver(check);
    observer.observe(scroller);
    observer.observe(own);
    scroller.addEventListener("scroll", check);
    return () => {
      observer.disconnect();
      scroller.removeEventListener("scroll", check);
    };
  }, [table]);

  const { columns, rows, caption, notes, leftOut } = table;
  const first = rows.flatMap((row) => row.cells).find((cell) => cell.figure);
  const pinned = pinsResult && !isText(columns.at(-1)) ? columns.length - 1 : -1;
  const classOf = (at: number) => (at === 0 ? "stub" : at === pinned ? "pinned" : isText(columns[at]) ? "words" : "");
  const band = (text: string) => (
    <tr class="band">
      <th colSpan={columns.length}>
        <span>{text}</span>
      </th>
    </tr>
  );

  function drawCell(row: TableRow, cell: TableCell, at: number) {
    if (at > 0 && !isText(columns[at])) return <Figure cell={cell} kind={classOf(at)} isFirst={cell === first} />;
    const Tag = at === 0 ? "th" : "td";
    return (
      <Tag class={classOf(at)} style={at === 0 ? { paddingLeft: `${9 + 12 * Math.min(row.depth, 3)}px` } : undefined}>
        {drawText(cell)} {cell.detail && <small>{cell.detail}</small>}
      </Tag>
    );
  }

  return (
    <>
      {notes.map((note) => (
        <p class="table-note">{note}</p>
      ))}
      <table ref={element} class="figures" onKeyDown={moveAmongFigures}>
        <thead>
          <tr>
            {columns.map(({ name, label, unit, formula, mark }, at) => (
              <th scope="col" class={classOf(at)}>
                {at === 0 && caption && <b>{caption}</b>} <b class={mark}>{name}</b> <span>{label}</span>{" "}
                <small>{unit}</small> {formula && <code title={formula}>= {formula}</code>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Fragment key={index}>
              {row.memo && !rows[index - 1]?.memo && band(say("Memo items, not in the totals"))}
              {row.section && row.section !== rows[index - 1]?.section && band(row.section)}
              <tr class={row.style}>{row.cells.map((cell, at) => drawCell(row, cell, at))}</tr>
            </Fragment>
          ))}
        </tbody>
      </table>
      {leftOut > 0 && <p class="remarks">{say("{count} more lines are in the download.", { count: leftOut })}</p>}
    </>
  );
}

function Figure({ cell, kind, isFirst }: { cell: TableCell; kind: string; isFirst: boolean }) {
  const element = useRef<HTMLTableCellElement>(null);
  const before = useRef(cell.text);
  useLayoutEffect(() => {
    if (before.current !== cell.text) element.current?.animate({ backgroundColor: ["#ffe9a3", "transparent"] }, 1500);
    before.current = cell.text;
  }, [cell.text]);

  const { figure, text, detail, spread, mark } = cell;
  const explained = trail.value.at(-1);
  // Its line may have moved since it was chosen.
  const isExplained =
    figure !== null && explained !== undefined && [0, 2, 3].every((at) => figure[at] === explained[at]);
  const digits = (
    <span class="digits">
      {text}
      {(detail || spread) && <small> {`${detail} ${spread}`.trim()}</small>}
    </span>
  );
  return (
    <td ref={element} class={`figure ${kind} ${mark} ${isExplained ? "explained" : ""}`}>
      {figure ? (
        <button tabIndex={isFirst ? 0 : -1} onClick={() => (trail.value = [figure])}>
          {digits}
        </button>
      ) : (
        <div>{digits}</div>
      )}
    </td>
  );
}

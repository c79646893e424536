// The national total of each year as a bar. A year with gaps is hatched, and a click shows that year.

import type { YearTotal } from "../protocol";
import { shownCase } from "../state/bench";
import { say } from "../state/words";

const MOST_LABELS = 12;

export function Trend({ totals, shown }: { totals: YearTotal[]; shown: string }) {
  const amounts = totals.map((total) => total.amount ?? 0);
  const [low, high] = [Math.min(0, ...amounts), Math.max(0, ...amounts)];
  const percent = (amount: number) => `${(100 * amount) / (high - low || 1)}%`;
  const every = Math.ceil(totals.length / MOST_LABELS);
  const inWords = ({ year, text, hasGaps }: YearTotal) =>
    `${year}: ${text}${hasGaps ? ` (${say("incomplete: this year has gaps")})` : ""}`;
  const chosen = totals.find((total) => total.case === shown);
  return (
    <figure class="trend">
      <figcaption>
        {say("National total")} {chosen && <b class={chosen.hasGaps ? "has-gaps" : ""}>{inWords(chosen)}</b>}
      </figcaption>
      <div class="bars">
        {totals.map((total, index) => {
          const amount = total.amount ?? 0;
          const isLabelled = total === chosen || (totals.length - 1 - index) % every === 0;
          return (
            <button
              class={total.hasGaps ? "has-gaps" : ""}
              aria-pressed={total === chosen}
              aria-label={inWords(total)}
              title={inWords(total)}
              tabIndex={-1}
              onClick={() => (shownCase.value = total.case)}
            >
              <i style={{ bottom: percent(Math.min(0, amount) - low), height: percent(Math.abs(amount)) }} />
              {isLabelled && <small>{total.year + (total.hasGaps ? "*" : "")}</small>}
            </button>
          );
        })}
      </div>
    </figure>
  );
}

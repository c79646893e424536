// The panel that shows one step of an explanation, the way back, and the operands that lead further.

const byId = (id) => document.getElementById(id);
// Notation keys have no unit.
const isNumber = (figure) => /\d/.test(figure);

function fillFields(element, fields) {
  for (const each of element.querySelectorAll("[data-field]")) each.textContent = fields[each.dataset.field];
  for (const each of element.querySelectorAll("[data-with]")) each.hidden = !fields[each.dataset.with].length;
  for (const each of element.querySelectorAll("[data-kind]")) each.hidden = each.dataset.kind !== fields.kind;
}

// "2020, Road, Gasoline" beyond "2020, Road, Total" is "Gasoline".
function beyond(where, known) {
  const [parts, others] = [where.split(", "), known.split(", ")];
  const first = parts.findIndex((part, position) => part !== others[position]);
  return first < 0 ? "" : parts.slice(first).join(", ");
}

class Explanation {
  panel = byId("explanation");
  // The cells from the figure in the table down to the one shown.
  trail = [];

  // `packed` is Explanations.packed of explanations.py.
  constructor(packed, isInTable) {
    this.packed = packed;
    this.isInTable = isInTable;
  }

  step(cell) {
    const { steps, shapes, wheres } = this.packed;
    const shape = shapes[steps.shape[cell]];
    const references = shape.sources.map(([first, distance], slot) => first + distance * steps.taken[cell][slot]);
    return {
      ...shape,
      name: [shape.column, shape.title].filter(Boolean).join(" · "),
      where: wheres[steps.where[cell]],
      shown: isNumber(steps.figure[cell]) ? `${steps.figure[cell]} ${shape.unit}`.trim() : steps.figure[cell],
      references,
      operands: [...new Set(references)],
      origin: steps.origin[cell],
      interval: steps.interval[cell],
    };
  }

  show(trail) {
    this.trail = trail;
    const step = this.step(trail.at(-1));
    const values = step.slots.map((slot) => this.step(step.references[slot]).shown).values();
    const substituted = step.substituted.replaceAll("\0", () => values.next().value);
    fillFields(byId("step"), { ...step, substituted: substituted === step.shown ? "" : substituted });
    byId("factors-used").replaceChildren(
      ...step.factors.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
    );
    byId("trail").replaceChildren(...trail.slice(0, -1).map((_, depth) => this.link(trail.slice(0, depth + 1))));
    byId("operands").replaceChildren(...step.operands.map((cell) => this.link([...trail, cell])));
    byId("reveal").hidden = trail.length === 1 || !this.isInTable(trail.at(-1));
    this.panel.hidden = false;
    this.panel.scrollTop = 0;
  }

  // A button for the last cell of a trail, named by what sets it apart from the cell before it.
  link(trail) {
    const step = this.step(trail.at(-1));
    const parent = trail.length > 1 ? this.step(trail.at(-2)) : { name: "", sheet: step.sheet, where: "" };
    const sheet = step.sheet === parent.sheet ? "" : step.sheet;
    const context = [sheet, beyond(step.where, parent.where)].filter(Boolean).join(" · ");
    const item = document.importNode(/** @type {HTMLTemplateElement} */ (byId("link")).content, true);
    const isTerm = context && step.name === parent.name;
    fillFields(item, isTerm ? { ...step, name: context, context: "" } : { ...step, context });
    item.querySelector("button").addEventListener("click", () => {
      this.show(trail);
      this.enter();
    });
    return item;
  }

  enter() {
    const title = this.panel.querySelector("h3");
    title.focus({ preventScroll: true });
    // A long way back would push the step itself out of sight.
    this.panel.scrollTop = Math.max(0, title.offsetTop - this.panel.clientHeight / 4);
  }
}

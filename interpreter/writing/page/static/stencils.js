// Puts one case's figures into the stencil of its table. A `part` is what Stencils.part of stencils.py gives.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// As TableMarkup of markup.py writes it.
function showFigure(cell, number, { steps, shapes }) {
  if (!steps.text[number]) return cell.removeAttribute("data-cell");
  const { mark, own_unit } = shapes[steps.shape[number]];
  const small = (textContent, className) => [
    " ",
    Object.assign(document.createElement("small"), { textContent, className }),
  ];
  cell.dataset.cell = number;
  cell.append(steps.text[number]);
  if (mark) cell.classList.add(mark);
  if (own_unit && isNumber(steps.text[number])) cell.append(...small(own_unit, ""));
  if (steps.spread[number]) cell.append(...small(steps.spread[number], "spread"));
}

function fillStencil(place, { stencil, width, lines, remarks }, packed) {
  place.innerHTML = packed.stencils[stencil];
  const positionOf = (cell) => Math.floor(cell.dataset.cell / width);
  for (const remark of all("td.remark:not(:empty)", place)) {
    remark.textContent = remarks[positionOf(remark.parentElement.querySelector("[data-cell]"))];
  }
  for (const cell of all("[data-cell]", place))
    showFigure(cell, lines[positionOf(cell)] + (cell.dataset.cell % width), packed);
  for (const each of all("[data-mark]", place)) each.hidden = !place.querySelector(`table .${each.dataset.mark}`);
}

function stencilShows({ stencil, width, lines }, number, packed) {
  const position = lines.findIndex((first) => first <= number && number < first + width);
  const inStencil = position * width + number - lines[position];
  return position >= 0 && packed.steps.text[number] && packed.stencils[stencil].includes(`data-cell="${inStencil}"`);
}

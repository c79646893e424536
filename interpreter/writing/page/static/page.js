// Puts the chosen case's tables in their places as they are needed, and opens a figure's explanation.

async function unpack() {
  const text = atob(byId("packed").textContent);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

// The next figure in an arrow's direction, past blank cells and headings.
function neighbour(cell, key) {
  if (!cell.matches("td")) return undefined;
  const across = key === "ArrowLeft" || key === "ArrowRight";
  const rows = [...cell.closest("table").rows];
  const cells = across ? [...cell.parentElement.cells] : rows.map((row) => row.cells[cell.cellIndex]);
  const figures = cells.filter((each) => each?.dataset.cell);
  return figures[figures.indexOf(cell) + (key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1)];
}

// The panel takes its room from the page, whose lines then break elsewhere.
function keepingInPlace(element, change) {
  const before = element.getBoundingClientRect().top;
  change();
  scrollBy(0, element.getBoundingClientRect().top - before);
}

// A figure that lies partly under a pinned column, or beyond the edge, would read as another figure.
function hideCutFigures(scroller) {
  const headings = all(".grid thead tr > *", scroller);
  const hide = () => {
    const [first, last] = [headings[0], headings.at(-1)];
    const isPinned = (heading) => getComputedStyle(heading).position === "sticky";
    const left = first.getBoundingClientRect().right;
    const edge = scroller.getBoundingClientRect().left + scroller.clientWidth;
    const right = isPinned(last) ? last.getBoundingClientRect().left : edge;
    headings.forEach((heading, column) => {
      const box = heading.getBoundingClientRect();
      const crosses = (line) => box.left + 4 < line && line < box.right - 4;
      const isCut = heading.matches(".figure") && (crosses(left) || crosses(right));
      if (isCut === heading.hasAttribute("data-cut")) return;
      for (const row of all("tr:not(.heading)", scroller)) row.cells[column]?.toggleAttribute("data-cut", isCut);
    });
  };
  if (!headings.length) return;
  scroller.addEventListener("scroll", hide);
  new ResizeObserver(hide).observe(scroller);
}

class Page {
  // Which view each place holds now.
  filled = new Map();
  chosen = null;
  cases = /** @type {HTMLSelectElement} */ (byId("case"));

  constructor(packed) {
    // A view leaves out what it shares with the one before.
    let latest = {};
    this.views = packed.views.map((view) => (latest = { ...latest, ...view }));
    this.packed = packed;
    this.explanation = new Explanation(packed, (number) => this.placeOf(number));
    for (const each of all("[data-needs-script]")) each.hidden = false;
    offerSections();
    this.refresh();
    this.listen();
    document.querySelector("[data-focus]")?.scrollIntoView();
  }

  get view() {
    return this.views[this.cases.selectedIndex];
  }

  refresh() {
    for (const each of all("[data-case]")) each.textContent = this.cases.value;
    for (const part of all("[data-part]")) {
      if (this.filled.get(part) !== this.view && !part.closest("details:not([open])")) this.fill(part);
    }
  }

  fill(part) {
    this.filled.set(part, this.view);
    dropCharts(part);
    const content = this.view[part.dataset.part];
    if (content.lines) fillStencil(part, content, this.packed);
    else part.innerHTML = content;
    for (const cell of all("[data-cell]", part)) {
      const button = document.createElement("button");
      // A table is one stop for Tab; the arrows move within it.
      button.tabIndex = cell.matches("td") ? -1 : 0;
      button.append(...cell.childNodes);
      cell.append(button);
    }
    for (const table of all("table", part)) table.querySelector("button")?.setAttribute("tabindex", 0);
    // The latest years matter most.
    if (part.dataset.part === "(years)")
      part.querySelector(".scroller")?.scrollTo({ left: part.querySelector("table").offsetWidth });
    for (const scroller of all(".scroller", part)) hideCutFigures(scroller);
    drawCharts(part);
  }

  choose(cell) {
    this.chosen?.classList.remove("chosen");
    this.chosen = cell;
    cell.classList.add("chosen");
    cell.closest("table")?.querySelector("button[tabindex='0']").setAttribute("tabindex", -1);
    cell.firstChild.tabIndex = 0;
    keepingInPlace(cell, () => this.explanation.show([Number(cell.dataset.cell)]));
    cell.firstChild.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  close() {
    if (!this.chosen) return;
    keepingInPlace(this.chosen, () => (this.explanation.panel.hidden = true));
    this.chosen.classList.remove("chosen");
    this.chosen = null;
  }

  // Back to the figure first: coming into focus would open it again.
  leave() {
    this.chosen?.firstChild.focus();
    this.close();
  }

  // The place that has a cell in the chosen case, if a table shows it.
  placeOf(number) {
    const shows = (content) =>
      content.lines ? stencilShows(content, number, this.packed) : content.includes(`data-cell="${number}"`);
    return all("[data-part]").find((part) => shows(this.view[part.dataset.part]));
  }

  reveal(number) {
    const part = this.placeOf(number);
    part.closest("details")?.setAttribute("open", "");
    this.refresh();
    const cell = all(`[data-cell="${number}"]`, part).at(-1);
    cell.closest("details")?.setAttribute("open", "");
    this.choose(cell);
    cell.firstChild.focus();
    cell.scrollIntoView({ block: "center", inline: "nearest" });
  }

  listen() {
    const main = document.querySelector("main");
    const cellOf = (event) => event.target.closest("[data-cell]");
    main.addEventListener("toggle", () => this.refresh(), true);
    main.addEventListener("click", (event) => {
      if (!cellOf(event)) return;
      this.choose(cellOf(event));
      // Enter and Space make a click that counts no presses.
      if (!event.detail) this.explanation.enter();
    });
    main.addEventListener("focusin", (event) => {
      const cell = cellOf(event);
      if (cell && cell !== this.chosen && cell.querySelector(":focus-visible")) this.choose(cell);
    });
    main.addEventListener("keydown", (event) => {
      if (!cellOf(event) || !event.key.startsWith("Arrow") || event.altKey || event.metaKey) return;
      event.preventDefault();
      neighbour(cellOf(event), event.key)?.firstChild.focus();
    });
    addEventListener("keydown", (event) => event.key === "Escape" && this.leave());
    byId("close").addEventListener("click", () => this.leave());
    byId("reveal").addEventListener("click", () => this.reveal(this.explanation.trail.at(-1)));
    this.cases.addEventListener("change", () => {
      this.close();
      this.refresh();
    });
    byId("print").addEventListener("click", () => print());
    matchMedia("print").addEventListener("change", fitCharts);
    addEventListener("beforeprint", () => prepareForPaper(() => this.refresh()));
  }
}

unpack().then(
  (packed) => new Page(packed),
  () => (byId("failure").hidden = false),
);

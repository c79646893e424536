// Prepares the page for paper: the sections that the reader has chosen, and wide tables in parts.

// In pixels: a sheet of A4 or Letter on its side, less the margins of @page.
const PAPER_WIDTH = 960;

// A box for each section. Those marked data-on-request start without a tick.
function offerSections() {
  for (const section of all("main section")) {
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    const apply = () => section.classList.toggle("on-screen", !box.checked);
    box.checked = !("onRequest" in section.dataset);
    box.addEventListener("change", apply);
    apply();
    const label = document.createElement("label");
    label.append(box, section.querySelector("h2").firstChild.textContent.trim());
    byId("sections").append(label);
  }
}

// The positions of the columns in each part of a table. The parts are about equally wide, and each has the labels.
function partsOf(table) {
  table.style.width = "min-content";
  const headings = [...table.rows[0].cells];
  const widths = headings.map((heading) => heading.offsetWidth);
  table.style.width = "";
  const widthOf = (columns) => columns.reduce((sum, column) => sum + widths[column], 0);
  const labels = [...headings.keys()].filter((column) => headings[column].matches(".label"));
  const others = [...headings.keys()].slice(labels.length);

  function packed(room) {
    const parts = [[]];
    for (const column of others) {
      if (parts.at(-1).length && widthOf([...parts.at(-1), column]) > room) parts.push([]);
      parts.at(-1).push(column);
    }
    return parts;
  }
  let room = PAPER_WIDTH - widthOf(labels);
  const fewest = packed(room).length;
  while (fewest > 1 && room > 0 && packed(room - 10).length === fewest) room -= 10;
  return packed(room).map((part) => [...labels, ...part]);
}

// A copy with only those columns, and without the rows that have nothing in them.
function withColumns(table, columns) {
  const copy = table.cloneNode(true);
  for (const row of all("tr:not(.heading)", copy)) {
    row.replaceChildren(...columns.map((column) => row.cells[column]));
    const hasContent = all("td", row).some((cell) => cell.textContent || cell.matches(".gap"));
    if (!hasContent && row.parentElement.matches("tbody")) row.remove();
  }
  for (const heading of all(".heading th", copy)) heading.colSpan = columns.length;
  for (const body of all("tbody", copy)) if (!body.querySelector("tr:not(.heading)")) body.remove();
  return copy;
}

// `fillOpenParts` puts the figures into what has been unfolded. Repeats of a warning stay folded.
function prepareForPaper(fillOpenParts) {
  const folded = all("main section:not(.on-screen) details:not([open], .repeats)");
  for (const details of folded) details.open = true;
  fillOpenParts();
  document.documentElement.classList.add("paper");
  const tables = all("main section:not(.on-screen) table:is(.grid, .listing)");
  const split = tables.map((table) => ({ table, parts: partsOf(table) })).filter(({ parts }) => parts.length > 1);
  for (const { table, parts } of split) {
    const copies = parts.map((columns) => withColumns(table, columns)).filter((copy) => copy.tBodies.length);
    for (const copy of copies) copy.classList.add("on-paper");
    table.after(...copies);
    table.hidden = true;
  }

  function restore() {
    document.documentElement.classList.remove("paper");
    for (const details of folded) details.open = false;
    for (const copy of all(".on-paper")) copy.remove();
    for (const { table } of split) table.hidden = false;
  }
  addEventListener("afterprint", restore, { once: true });
}

// Sorts and searches the table of students, and opens folded parts for links and for printing.

/** More rows than this make a large class slow to lay out, so they wait until asked for. */
const FIRST_ROWS = 100;

const table = /** @type {HTMLTableElement} */ (document.getElementById("scores"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const filter = /** @type {HTMLSelectElement} */ (document.getElementById("filter"));
const showAll = /** @type {HTMLButtonElement} */ (document.getElementById("show-all"));
const count = /** @type {HTMLElement} */ (document.getElementById("row-count"));
const body = table.tBodies[0];
const headings = [...table.rows[0].cells];
const collator = new Intl.Collator(undefined, { numeric: true });
const rows = [...body.rows].map((row) => ({
  row,
  text: plain(`${row.cells[0].textContent} ${row.dataset.student}`),
}));
let limit = FIRST_ROWS;

/**
 * Without capitals and accents, so that "jose" finds José.
 * @param {string} text
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function showMatches() {
  const words = plain(search.value).split(/\s+/);
  let matches = 0;
  for (const { row, text } of rows) {
    row.hidden =
      !words.every((word) => text.includes(word)) ||
      (filter.value !== "" && !row.querySelector(`.${filter.value}`));
    matches += row.hidden ? 0 : 1;
    row.classList.toggle("beyond", !row.hidden && matches > limit);
  }
  const shown = Math.min(matches, limit);
  count.textContent = shown === rows.length ? "" : `${shown} of ${rows.length} students`;
  showAll.hidden = matches <= limit;
  showAll.textContent = `Show all ${matches}`;
}

/** @param {number} column */
function sortBy(column) {
  const ascending = headings[column].getAttribute("aria-sort") !== "ascending";
  headings.forEach((heading) => heading.removeAttribute("aria-sort"));
  headings[column].setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const keys = new Map(rows.map(({ row }) => [row, row.cells[column].textContent ?? ""]));
  /** @param {string} text a score, or a dash for no answer */
  const score = (text) => (Number.isNaN(Number(text)) ? -1 : Number(text));
  rows.sort((first, second) => {
    const [one, other] = [keys.get(first.row) ?? "", keys.get(second.row) ?? ""];
    const order = column === 0 ? collator.compare(one, other) : score(one) - score(other);
    return ascending ? order : -order;
  });
  rows.forEach(({ row }) => body.append(row));
  showMatches();
}

/** The arrow keys move among the scores, which are one stop for the Tab key. */
function moveFocus(/** @type {KeyboardEvent} */ event) {
  const cell = event.target;
  if (!(cell instanceof HTMLTableCellElement) || !event.key.startsWith("Arrow")) {
    return;
  }
  const shown = rows.map(({ row }) => row).filter((row) => row.offsetParent !== null);
  const down = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
  const right = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
  const row = shown[shown.findIndex((it) => it === cell.parentElement) + down];
  const next = row?.cells[Math.max(2, cell.cellIndex + right)];
  if (next) {
    event.preventDefault();
    cell.removeAttribute("tabindex");
    next.tabIndex = 0;
    next.focus();
  }
}

/** @param {string} hash */
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  for (let part = target; part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) {
      part.open = true;
    }
  }
  target?.scrollIntoView();
}

headings.forEach((heading, column) => heading.addEventListener("click", () => sortBy(column)));
search.addEventListener("input", showMatches);
filter.addEventListener("change", showMatches);
showAll.addEventListener("click", () => {
  limit = Infinity;
  showMatches();
});
body.addEventListener("keydown", moveFocus);
body.querySelector("td:not(.total)")?.setAttribute("tabindex", "0");
showMatches();

document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element && target.closest("a[href^='#']");
  if (link) {
    link.closest("dialog")?.close();
    reveal(link.getAttribute("href") ?? "");
  }
});
reveal(location.hash);
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("details")].filter((part) => !part.open);
  folded.forEach((part) => (part.open = true));
  addEventListener("afterprint", () => folded.forEach((part) => (part.open = false)), {
    once: true,
  });
});

// Sorts tables, and folds long ones.

import { element } from "./dom.js";

const FOLDED_ROWS = 100; // As in tables.css.
const WIDE_COLUMNS = 11;

/** @type {(table: HTMLTableElement, head: HTMLTableCellElement) => void} */
function sortBy(table, head) {
  const direction = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  /** @type {(a: string, b: string) => number} */
  const compare = head.classList.contains("number")
    ? (a, b) => Number(a) - Number(b)
    : new Intl.Collator("en", { numeric: true }).compare;
  const body = table.tBodies[0];
  const keyed = [...body.rows].map((row) => ({ row, key: row.cells[head.cellIndex].textContent.trim() }));
  // Empty cells come last in both directions.
  keyed.sort((a, b) => Number(!a.key) - Number(!b.key) || direction * compare(a.key, b.key));
  body.replaceChildren();
  keyed.forEach(({ row }) => body.append(row));
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  head.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
}

/** @param {HTMLTableElement} table */
function fold(table) {
  const count = table.tBodies[0].rows.length;
  if (count > FOLDED_ROWS) {
    const button = element("button", { className: "unfold" }, `Show all ${count.toLocaleString("en")} rows`);
    button.addEventListener("click", () => {
      table.classList.remove("folded");
      button.remove();
    });
    table.classList.add("folded");
    table.after(button);
  }
}

/** @param {HTMLTableElement} table */
export function enhanceTable(table) {
  fold(table);
  if (table.classList.contains("sortable")) {
    const heads = table.querySelectorAll("th");
    table.classList.toggle("wide", heads.length > WIDE_COLUMNS);
    heads.forEach((head) => head.append(element("button", { onclick: () => sortBy(table, head) }, ...head.childNodes)));
  }
}

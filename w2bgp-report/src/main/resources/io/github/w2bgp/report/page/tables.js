// Sorts tables, and folds long ones.

const FOLDED_ROWS = 100; // As in tables.css.
const WIDE_COLUMNS = 11;

function sortBy(table, head) {
  const direction = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const compare = head.classList.contains("number") ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
  const body = table.tBodies[0];
  const keyed = [...body.rows].map((row) => ({ row, key: row.cells[head.cellIndex].textContent.trim() }));
  // Empty cells come last in both directions.
  keyed.sort((a, b) => !a.key - !b.key || direction * compare(a.key, b.key));
  body.replaceChildren();
  keyed.forEach(({ row }) => body.append(row));
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  head.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
}

function fold(table) {
  const count = table.tBodies[0].rows.length;
  if (count > FOLDED_ROWS) {
    const button = element("button", "unfold", `Show all ${count.toLocaleString("en")} rows`);
    button.addEventListener("click", () => {
      table.classList.remove("folded");
      button.remove();
    });
    table.classList.add("folded");
    table.parentElement.append(button);
  }
}

document.querySelectorAll("table").forEach(fold);

document.querySelectorAll("table.sortable").forEach((table) => {
  const heads = table.querySelectorAll("th");
  table.classList.toggle("wide", heads.length > WIDE_COLUMNS);
  heads.forEach((head) => {
    const button = element("button", "", ...head.childNodes);
    button.addEventListener("click", () => sortBy(table, head));
    head.append(button);
  });
});

// The options that settle how a table is read. Each is labelled with the word that the service's messages use for it.

import { element } from "./dom.js";
import { details, field, row, select } from "./widgets.js";

/** @type {Record<string, [value: string, text: string][]>} */
const LISTS = {
  mode: [
    ["", "is refused"],
    ["replace", "corrects it (replace)"],
    ["add", "is a new trial (add)"],
  ],
  decimal: [
    ["", "find out"],
    [".", "point: 1.5"],
    [",", "comma: 1,5"],
  ],
  percent: [
    ["", "find out"],
    ["shown", "71% is 71"],
    ["fraction", "71% is 0.71"],
  ],
};

/** @type {[name: string, label: string, hint?: string][]} */
const OPTIONS = [
  ["mode", "A row that differs from a stored result"],
  ["decimal", "Decimal mark"],
  ["percent", "Percent"],
  ["sheet", "Sheet", "its name, or all"],
  ["word", "Word", "as in n.d.=0; tar=failed"],
  ["encoding", "Encoding", "as in windows-1252"],
];

/**
 * Returns the options, which read as the pairs of a query. `names` are the study's columns, if there is a study yet.
 * @type {(names: string[], initial: string[][]) => { node: HTMLDetailsElement, read(): string[][] }}
 */
export function readingOptions(names, initial) {
  const options = OPTIONS.filter(([name]) => name !== "mode" || names.length > 0).map(([name, label, hint]) => {
    const value = initial
      .filter(([key]) => key === name)
      .map(([, own]) => own)
      .join("; ");
    const control = name in LISTS ? select(LISTS[name], value) : element("input", { value, autocomplete: "off" });
    return { name, control, node: field(label, control, hint) };
  });
  const headings = names.map(() => element("input", { autocomplete: "off" }));
  const node = details("Options for reading it", row(...options.map((option) => option.node)));
  if (names.length > 0) {
    node.append(
      element("h3", {}, "Columns that the table calls otherwise"),
      row(...headings.map((input, i) => field(`Heading of ${names[i]}`, input))),
    );
  }
  return {
    node,
    read: () =>
      [
        ...options.flatMap(({ name, control: { value } }) =>
          (name === "word" ? value.split(";") : [value]).map((one) =>
            name === "mode" && one ? [one, "true"] : [name, one.trim()],
          ),
        ),
        ...headings.map(({ value }, i) => ["column", value.trim() && `${names[i]}=${value.trim()}`]),
      ].filter(([, value]) => value),
  };
}

// The next experiments: typing or pasting their results.

import { download, post, warningsAbout } from "./api.js";
import { askForm } from "./ask-form.js";
import { element } from "./dom.js";
import { openImportDialog } from "./import-dialog.js";
import { filledIn, measuredBy, numberInput, outcomeNames, settingColumns, textOf } from "./study.js";
import { openTrialDialog } from "./trial-dialog.js";
import {
  attempt,
  button,
  fileButton,
  notify,
  problemLine,
  row,
  scrolling,
  submitButton,
  table,
  tableRow,
} from "./widgets.js";

const FAILED = /^\s*fail(ed)?\s*$/i;

/** @typedef {{ node: HTMLTableRowElement, inputs: HTMLInputElement[], trial: Trial }} PendingRow */

/** @type {(study: StudyContext) => { node: HTMLElement, show(snapshot: Snapshot): void }} */
export function pendingTrials(study) {
  const problem = problemLine();
  const holder = scrolling();
  /** @type {Map<number, PendingRow>} */
  const rows = new Map();
  const ask = askForm(study, ({ trial }) => rows.get(trial)?.inputs[0].focus());
  /** @type {Definition} */
  let definition;
  let layout = "";

  /**
   * What is typed but not yet saved is kept in the tab's storage, and so outlasts a reload or a visit to the form.
   * @type {(trial: Trial, outcome: string) => string}
   */
  const draftKey = ({ trial }, outcome) => JSON.stringify(["w2bgp.draft", study.name, trial, outcome]);

  /** @type {(trial: Trial, heads: string[], settings: string[]) => PendingRow} */
  function createRow(trial, heads, settings) {
    const inputs = outcomeNames(definition).map((outcome) => {
      const input = numberInput("");
      input.ariaLabel = `${outcome} of trial ${trial.trial}`;
      input.defaultValue = textOf(measuredBy(definition, trial), outcome);
      input.value = sessionStorage.getItem(draftKey(trial, outcome)) ?? input.defaultValue;
      input.addEventListener("input", () => sessionStorage.setItem(draftKey(trial, outcome), input.value));
      input.addEventListener("paste", (event) => paste(event, trial.trial, inputs.indexOf(input)));
      input.addEventListener("keydown", (event) => {
        const blank = inputs.slice(inputs.indexOf(input) + 1).find(({ value }) => !value);
        if (event.key === "Enter" && blank) {
          event.preventDefault();
          blank.focus();
        }
      });
      return input;
    });
    /** @param {Trial["state"]} state */
    const open = (state) => async () => {
      const typed = filledIn(outcomeNames(definition).map((outcome, i) => [outcome, inputs[i]]));
      if (await openTrialDialog(study, definition, trial, state, typed)) {
        forgetDrafts(trial);
        await study.refresh();
        focusNext(trial.trial);
      }
    };
    const actions = row(
      button("Failed", open("failed"), `Mark trial ${trial.trial} as failed`),
      button("More…", open("completed"), `More about trial ${trial.trial}`),
    );
    return { node: tableRow(heads, [String(trial.trial), ...settings, ...inputs, actions]), inputs, trial };
  }

  /** @param {Trial} trial */
  function forgetDrafts(trial) {
    outcomeNames(definition).forEach((outcome) => sessionStorage.removeItem(draftKey(trial, outcome)));
  }

  /** @param {number} done */
  function focusNext(done) {
    const all = [...rows.values()];
    const next = all.find(({ trial }) => trial.trial > done) ?? all[0];
    (next?.inputs[0] ?? node.querySelector("input"))?.focus();
  }

  /**
   * Spreads cells from a spreadsheet down and to the right. With a row of headings they are read as a table.
   * @type {(event: ClipboardEvent, first: number, column: number) => void}
   */
  function paste(event, first, column) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const cells = text
      .replace(/\r?\n$/, "")
      .split(/\r?\n/)
      .map((line) => line.split("\t"));
    if (cells.flat().length < 2) {
      return;
    }
    event.preventDefault();
    const names = ["trial", ...outcomeNames(definition), ...Object.keys(definition.parameters)].map((name) =>
      name.toLowerCase(),
    );
    const headings = cells[0].flatMap((cell) => cell.toLowerCase().split(/[,;]/)).map((cell) => cell.trim());
    if (headings.filter((heading) => names.includes(heading)).length > 1) {
      openImportDialog(study, definition, new File([text], "pasted text"));
      return;
    }
    const grid = names.includes(headings[0]) ? cells.slice(1) : cells;
    const targets = [...rows.values()]
      .filter(({ trial }) => trial.trial >= first)
      .map(({ inputs }) => inputs.slice(column));
    if (grid.some((line, r) => line.length > (targets[r]?.length ?? 0))) {
      problem.textContent = "The cells do not fit from here. Paste the results alone, or rows with their headings.";
      return;
    }
    problem.replaceChildren();
    grid.forEach((line, r) =>
      line.forEach((cell, c) => {
        targets[r][c].value = cell.trim();
        targets[r][c].dispatchEvent(new Event("input"));
      }),
    );
  }

  /** @param {PendingRow} pending */
  async function saveRow({ trial, inputs }) {
    const outcomes = filledIn(outcomeNames(definition).map((outcome, i) => [outcome, inputs[i]]));
    if (inputs.some(({ defaultValue, value }) => defaultValue && !value.trim())) {
      throw new Error("a stored value can be corrected, but not removed");
    }
    const replace = inputs.some(({ defaultValue, value }) => defaultValue !== "" && value !== defaultValue);
    const failed = FAILED.test(inputs[0].value);
    const others = Object.fromEntries(Object.entries(outcomes).filter(([, text]) => !FAILED.test(text)));
    const body = failed ? { state: "failed", outcomes: others } : { outcomes };
    await post(`${study.path}/trials/${trial.trial}`, { ...body, replace });
    forgetDrafts(trial);
    return warningsAbout(study, trial.trial);
  }

  async function save() {
    const typed = [...rows.values()].filter(({ inputs }) =>
      inputs.some(({ value, defaultValue }) => value.trim() !== defaultValue),
    );
    if (typed.length === 0) {
      throw new Error("Type a result first.");
    }
    /** @type {[PendingRow, string][]} */
    const refused = [];
    /** @type {string[]} */
    const warnings = [];
    for (const pending of typed) {
      pending.node.classList.remove("refused");
      await saveRow(pending).then(
        (own) => warnings.push(...own),
        (error) => refused.push([pending, error.message]),
      );
    }
    if (refused.length < typed.length) {
      notify(`${typed.length - refused.length} saved.`, warnings);
      await study.refresh();
    }
    if (refused.length > 0) {
      refused.forEach(([pending]) => pending.node.classList.add("refused"));
      refused[0][0].inputs[0].focus();
      throw new Error(refused.map(([{ trial }, why]) => `Trial ${trial.trial} is not saved: ${why}`).join("\n"));
    }
    focusNext(typed[typed.length - 1].trial.trial);
  }

  /** @param {PendingRow[]} ended */
  function warnOfOvertaken(ended) {
    const ownDoing = form.ariaBusy === "true" || document.querySelector("dialog [aria-busy]");
    const warnings = ended.flatMap(({ trial }) => {
      const typed = outcomeNames(definition)
        .map((outcome) => sessionStorage.getItem(draftKey(trial, outcome)))
        .filter(Boolean);
      return typed.length > 0 ? [`For trial ${trial.trial} you had typed ${typed.join(" and ")}.`] : [];
    });
    if (warnings.length > 0 && !ownDoing) {
      notify("A trial has ended otherwise before you saved it. Use Correct if you were right.", warnings);
    }
    ended.forEach(({ trial }) => forgetDrafts(trial));
  }

  /** @param {Snapshot} snapshot */
  function show(snapshot) {
    const settings = settingColumns(snapshot);
    const heads = ["trial", ...settings.map(({ head }) => head), ...outcomeNames(snapshot.definition), ""];
    if (layout !== JSON.stringify([snapshot.definition, heads])) {
      layout = JSON.stringify([snapshot.definition, heads]);
      definition = snapshot.definition;
      ask.show(definition);
      rows.clear();
      holder.replaceChildren(table(heads, []));
    }
    // A row that has not changed stays in place, so that typing in it is not disturbed.
    const pending = snapshot.trials.filter(({ state }) => state === "pending");
    const current = new Set(pending.map((trial) => JSON.stringify(trial)));
    const kept = new Map([...rows].filter(([, { trial }]) => current.has(JSON.stringify(trial))));
    [...rows].filter(([id]) => !kept.has(id)).forEach(([, stale]) => stale.node.remove());
    warnOfOvertaken([...rows.values()].filter(({ trial }) => !pending.some((other) => other.trial === trial.trial)));
    rows.clear();
    const body = holder.querySelector("tbody");
    pending.forEach((trial, i) => {
      const own =
        kept.get(trial.trial) ??
        createRow(
          trial,
          heads,
          settings.map(({ cell }) => cell(trial)),
        );
      rows.set(trial.trial, own);
      if (!kept.has(trial.trial)) {
        body?.insertBefore(own.node, body.children[i] ?? null);
      }
    });
    form.hidden = rows.size === 0;
  }

  const form = element(
    "form",
    { id: "pending", onsubmit: attempt(problem, save) },
    holder,
    problem,
    row(
      submitButton("Save results"),
      button(
        "Download sheet",
        attempt(problem, () => download(`${study.path}/table?state=pending`, `${study.name}-to-do.csv`)),
      ),
      fileButton("Upload filled sheet", (file) => openImportDialog(study, definition, file)),
    ),
    element(
      "p",
      { className: "hint" },
      "Type a result and press Enter, or paste a column from a spreadsheet into the first field.",
    ),
  );
  const node = element("section", {}, element("h2", {}, "Next experiments"), ask.node, form);
  return { node, show };
}

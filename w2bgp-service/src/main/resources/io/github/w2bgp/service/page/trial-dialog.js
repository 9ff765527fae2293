// All that can be said of one trial: how it ended, what was measured and what was really run.

import { post, warningsAbout } from "./api.js";
import { element } from "./dom.js";
import { filledIn, measuredBy, numberInput, outcomeNames, parameterControls, textOf } from "./study.js";
import { details, field, notify, openDialog, row, select } from "./widgets.js";

/** @type {[string, string][]} */
const ENDINGS = [
  ["completed", "It gave a result"],
  ["failed", "It failed: avoid settings like these"],
  ["abandoned", "It was not done: hold nothing against it"],
];

/**
 * Without a trial, adds one that was not asked for. `typed` is what the user has entered elsewhere for its outcomes.
 * Resolves to whether something was saved.
 * @param {StudyContext} study
 * @param {Definition} definition
 * @param {Trial | undefined} trial
 * @param {string} state
 * @param {Values} typed
 */
export function openTrialDialog(study, definition, trial, state, typed) {
  const known = { ...(trial && measuredBy(definition, trial)), ...typed };
  const names = outcomeNames(definition);
  const errorNames = names.map((name) => `${name}_sem`).filter((name) => !names.includes(name));
  /** @type {(own: string[]) => [string, HTMLInputElement][]} */
  const inputsFor = (own) => own.map((name) => [name, numberInput(textOf(known, name))]);
  const [values, errors] = [inputsFor(names), inputsFor(errorNames)];
  const settings = parameterControls(definition, trial?.parameters ?? {});
  const suggested = JSON.stringify(filledIn(settings));
  const ending = select(ENDINGS, state);
  const reason = element("input", { value: trial?.reason ?? "", className: "long" });
  const sources = (definition.sources ?? []).map(({ name }) => String(name));
  const source = select(
    sources.map((name) => [name, name]),
    sources[0] ?? "",
  );

  const valueFields = values.map(([name, input]) => field(name, input));
  const reasonField = field("Reason", reason, "optional");
  const showEnding = () => {
    valueFields[0].hidden = ending.value !== "completed";
    reasonField.hidden = ending.value === "completed";
  };
  ending.addEventListener("change", showEnding);
  showEnding();
  (state === "completed" ? values[0][1] : reason).autofocus = true;

  const content = [
    row(field("How it ended", ending), ...(trial || sources.length === 0 ? [] : [field("Source", source)])),
    row(reasonField, ...valueFields),
    details("Standard errors, if you know them", row(...errors.map(([name, input]) => field(name, input)))),
    element("h3", {}, "Settings as they were really run"),
    row(...settings.map(([name, control]) => field(name, control))),
  ];
  return openDialog(trial ? `Trial ${trial.trial}` : "Add a result", content, "Save", async () => {
    const completed = ending.value === "completed";
    const outcomes = filledIn(
      [...values, ...errors].filter(([name]) => completed || (name !== names[0] && name !== `${names[0]}_sem`)),
    );
    if (completed && !values[0][1].value.trim()) {
      throw new Error(`Type the ${names[0]}, or choose another ending.`);
    }
    const erased = names.slice(1).find((name) => textOf(trial?.outcomes, name) && !Object.hasOwn(outcomes, name));
    if (erased) {
      throw new Error(`The stored ${erased} can be corrected, but not removed.`);
    }
    // A field of one line drops the line breaks of a program's error output.
    const untouched = trial?.reason && reason.value === trial.reason.replace(/[\r\n]/g, "");
    const body = {
      outcomes,
      ...(!completed && { state: ending.value, reason: untouched ? trial.reason : reason.value }),
    };
    const parameters = filledIn(settings);
    const moved = JSON.stringify(parameters) !== suggested;
    /** @type {Trial} */
    const saved = trial
      ? await post(`${study.path}/trials/${trial.trial}`, {
          ...body,
          replace: isCorrection(trial),
          ...(moved && { parameters }),
        })
      : await post(`${study.path}/trials`, { ...body, parameters, ...(source.value && { source: source.value }) });
    notify(`Trial ${saved.trial} is saved.`, await warningsAbout(study, saved.trial));
  });
}

/**
 * A trial that was shown as blank is not replaced, or a result that someone else has told meanwhile would be lost.
 * @param {Trial} trial
 */
function isCorrection({ state, outcomes }) {
  return state !== "pending" || Object.values(outcomes ?? {}).some((value) => value !== null);
}

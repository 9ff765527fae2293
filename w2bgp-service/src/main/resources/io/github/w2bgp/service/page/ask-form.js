// Asks for new experiments.

import { post } from "./api.js";
import { element } from "./dom.js";
import { filledIn, parameterControls } from "./study.js";
import { attempt, details, field, notify, problemLine, row, submitButton } from "./widgets.js";

/** @type {(study: StudyContext, asked: (first: Trial) => void) => { node: Node, show(definition: Definition): void }} */
export function askForm(study, asked) {
  const problem = problemLine();
  const count = element("input", { type: "number", min: "1", max: "10000", required: true, className: "number" });
  const heldFields = row();
  /** @type {ReturnType<typeof parameterControls>} */
  let held = [];
  const onsubmit = attempt(problem, async () => {
    const fix = filledIn(held);
    /** @type {Trial[]} */
    const trials = await post(`${study.path}/ask`, {
      count: count.valueAsNumber,
      ...(Object.keys(fix).length > 0 && { fix }),
    });
    notify(`${trials.length} suggested${trials.length < count.valueAsNumber ? "; no other point is left" : ""}.`);
    await study.refresh();
    asked(trials[0]);
  });
  return {
    node: element(
      "form",
      { onsubmit },
      row(field("How many", count), submitButton("Suggest experiments")),
      details("Hold some settings for these", heldFields),
      problem,
    ),
    show(definition) {
      count.value = String(definition.batch ?? 1);
      held = parameterControls(definition, filledIn(held));
      heldFields.replaceChildren(...held.map(([name, control]) => field(`Hold ${name} at`, control)));
    },
  };
}

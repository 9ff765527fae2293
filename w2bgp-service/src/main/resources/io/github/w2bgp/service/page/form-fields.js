// Fields that each stand for some keys of a study file. One that the user has not touched writes nothing, so a key
// keeps its exact value, and a key that no field knows is never lost.

import { element } from "./dom.js";
import { numberInput } from "./study.js";
import { field } from "./widgets.js";

/**
 * `write` sets the field's keys in a mapping. `whose` names that mapping in an error.
 * @typedef {{ node: HTMLElement, keys: string[], write(mapping: Keys, whose: string): void }} KeyField
 */

/**
 * Reads a number as people write it: with a decimal comma, a typographic minus or spaces between the digits.
 * @param {string} text
 */
export function parseNumber(text) {
  const plain = text.replace(/\s/g, "").replace(/[−–]/g, "-");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) {
    throw new Error(`“${text}” could be ${plain.replace(",", "")} or ${plain.replace(",", ".")}; write one of those`);
  }
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) || !Number.isFinite(Number(plain.replace(",", ".")))) {
    throw new Error(`“${text}” is not a number`);
  }
  return Number(plain.replace(",", "."));
}

/**
 * Splits a list at its line ends or, if it has none, at semicolons, tabs or a comma with a space: 1,4-dioxane is one name.
 * @param {string} text
 */
export function parseNames(text) {
  return text
    .split(text.trim().includes("\n") ? "\n" : /[;\t]|,\s/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** @param {string} text */
export function parseNumbers(text) {
  return text
    .split(/[\s;]/.test(text) ? /,?[\s;]+/ : ",")
    .filter(Boolean)
    .map(parseNumber);
}

/** @typedef {(text: string) => unknown} Parser */

/**
 * Returns a field for one key. A blank one removes it.
 * @type {(key: string, label: string, control: HTMLElement & { value: string }, parse: Parser, hint?: string) => KeyField}
 */
function keyField(key, label, control, parse, hint) {
  const initial = control.value;
  return {
    node: field(label, control, hint),
    keys: [key],
    write(mapping, whose) {
      if (control.value !== initial && !control.value.trim()) {
        delete mapping[key];
      } else if (control.value !== initial) {
        try {
          mapping[key] = parse(control.value.trim());
        } catch (error) {
          control.focus();
          throw new Error(`“${label}” of ${whose}: ${error instanceof Error ? error.message : error}.`, {
            cause: error,
          });
        }
      }
    },
  };
}

/** @type {(mapping: Keys, key: string, label: string, hint?: string) => KeyField} */
export function numberField(mapping, key, label, hint) {
  return keyField(key, label, numberInput(String(mapping[key] ?? "")), parseNumber, hint);
}

/** @type {(mapping: Keys, key: string, label: string, parse: Parser, hint?: string) => KeyField} */
export function textField(mapping, key, label, parse, hint) {
  return keyField(
    key,
    label,
    element("input", { value: String(mapping[key] ?? ""), autocomplete: "off" }),
    parse,
    hint,
  );
}

/** @type {typeof textField} */
export function listField(mapping, key, label, parse, hint) {
  const items = [mapping[key] ?? []].flat();
  const area = element("textarea", {
    value: items.join("\n"),
    rows: Math.max(2, Math.min(6, items.length + 1)),
    spellcheck: false,
  });
  return keyField(key, label, area, parse, hint);
}

/**
 * Returns a key's word as the study's reader takes it: in any case, and with yes for true.
 * @param {unknown} value
 */
export function wordOf(value) {
  const word = String(value ?? "")
    .trim()
    .toLowerCase();
  return word === "yes" ? "true" : word;
}

/** @type {(mapping: Keys, key: string, label: string, on?: unknown) => KeyField} */
export function checkField(mapping, key, label, on = true) {
  const checked = wordOf(mapping[key]) === String(on);
  const box = element("input", { type: "checkbox", checked });
  return {
    node: field(label, box),
    keys: [key],
    write(target) {
      if (box.checked && !checked) {
        target[key] = on;
      } else if (!box.checked && checked) {
        delete target[key];
      }
    },
  };
}

/**
 * Returns a copy of a mapping with the fields written. If its kind has changed, the keys of the fields that are hidden
 * for want of a meaning are left out.
 * @type {(mapping: Keys, fields: KeyField[], whose: string, kindChanged?: boolean) => Keys}
 */
export function written(mapping, fields, whose, kindChanged = false) {
  const copy = { ...mapping };
  fields
    .filter(({ node }) => kindChanged && node.hidden)
    .forEach(({ keys }) => keys.forEach((key) => delete copy[key]));
  fields.filter(({ node }) => !node.hidden).forEach(({ write }) => write(copy, whose));
  return copy;
}

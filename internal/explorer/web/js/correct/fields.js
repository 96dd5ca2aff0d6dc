import { h } from "../dom.js";

/** @param {string} label @param {HTMLElement} control */
export const field = (label, control) => h("label", "field", h("span", "quiet", label), control);

/** @param {string} value */
export const enumWords = (value) => value.toLowerCase().replaceAll("_", "-");

/** A menu of an enum's values. @param {string} name @param {Enum} values @param {string} chosen */
export function enumMenu(name, { enumValues }, chosen) {
  const options = enumValues.map(({ name: value, description }) =>
    h("option", { value, title: description, selected: value === chosen }, enumWords(value)),
  );
  return h("select", { name }, options);
}

/** Makes the browser point at a box, until it is changed. @param {HTMLInputElement} input @param {string} why */
export function reject(input, why) {
  input.setCustomValidity(why);
  input.reportValidity();
  input.form?.addEventListener("input", () => input.setCustomValidity(""), { once: true });
}

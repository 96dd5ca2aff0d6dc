import { button, h } from "../dom.js";

// Every save shows the view anew, so what is typed and not yet saved is kept here, by form and field.
/** @type {Map<string, Map<string, string>>} */
const typed = new Map();

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @param {Control} control */
const read = (control) => (isTick(control) ? String(control.checked) : control.value);

/** @param {Control} control @returns {control is HTMLInputElement & {type: "checkbox"}} */
const isTick = (control) => control.type === "checkbox";

/** @param {Control} control @param {string} value */
function set(control, value) {
  if (isTick(control)) control.checked = value === "true";
  else if (!(control instanceof HTMLSelectElement) || [...control.options].some((option) => option.value === value))
    control.value = value;
}

/**
 * A form that keeps what is typed into it until that is saved or reset.
 * @param {string} look
 * @param {string} key The same whenever this form is shown.
 * @param {(saved: () => void) => unknown} send Calls its argument once the values are saved.
 * @param {Child[]} children
 */
export function form(look, key, send, ...children) {
  const reset = () => {
    for (const [control, value] of stored) set(control, value);
    keep();
  };
  const note = h("p", "pending quiet", "Not saved yet. ", button("Reset", reset, "small"));
  const element = h("form", look, children, note);
  const controls = /** @type {Control[]} */ ([...element.querySelectorAll("[name]")]);
  const stored = new Map(controls.map((control) => [control, read(control)]));
  const keep = () => {
    const changed = new Map(controls.filter((c) => read(c) !== stored.get(c)).map((c) => [c.name, read(c)]));
    typed.set(key, changed);
    note.hidden = changed.size === 0;
    return changed;
  };
  for (const control of controls) set(control, typed.get(key)?.get(control.name) ?? read(control));
  keep();
  element.addEventListener("input", keep);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    const sent = new Map(keep());
    // More may be typed while the server is asked, or while the token is.
    send(() => {
      for (const [name, value] of sent) if (typed.get(key)?.get(name) === value) typed.get(key)?.delete(name);
    });
  });
  return element;
}

/** @param {string} key */
export const isPending = (key) => Boolean(typed.get(key)?.size);

/** @param {string} key @param {string[]} names */
export function forget(key, ...names) {
  for (const name of names) typed.get(key)?.delete(name);
}

/** Moves what was typed when the start of some forms' keys changes. @param {string} from @param {string} to */
export function rekey(from, to) {
  for (const [key, values] of [...typed]) {
    if (key.startsWith(from) && typed.delete(key)) typed.set(to + key.slice(from.length), values);
  }
}

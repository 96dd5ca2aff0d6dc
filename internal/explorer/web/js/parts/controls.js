import { button, h } from "../dom.js";
import { lookOf } from "../words.js";

/** @param {string} type @param {Child} text */
export const pill = (type, text) => h("span", `pill ${lookOf(type)}`, text);

/** @param {number} share */
export const meter = (share) => h("span", { class: "meter", "--share": share, "aria-hidden": "true" });

/**
 * A row of buttons of which one is chosen.
 * @param {string} label @param {[value: string, name: string][]} options @param {string} chosen
 * @param {(value: string) => unknown} onchange
 */
export function choice(label, options, chosen, onchange) {
  const buttons = options.map(([value, name]) => {
    const onclick = () => {
      for (const other of buttons) other.ariaPressed = String(other.value === value);
      onchange(value);
    };
    return h("button", { type: "button", value, "aria-pressed": String(value === chosen), onclick }, name);
  });
  return h("div", { class: "choice", role: "group", "aria-label": label }, buttons);
}

/** Text to take elsewhere, with a button that copies it. @param {string} label @param {string} text */
export function snippet(label, text) {
  const code = h("pre", { tabindex: 0 }, text);
  const copy = button(
    "Copy",
    async () => {
      try {
        await navigator.clipboard.writeText(text);
        copy.textContent = "Copied";
      } catch {
        // Over plain HTTP there is no clipboard.
        getSelection()?.selectAllChildren(code);
        copy.textContent = "Selected: press Ctrl-C";
      }
    },
    "small",
  );
  copy.ariaLive = "polite";
  return h("figure", "snippet", h("figcaption", "", label, copy), code);
}

import { fill, h } from "../dom.js";

/** An option stays on show after more is typed only while it still fits. @typedef {{label: Child, choose: () => void, stillFits?: () => boolean}} Option */

const pauseMilliseconds = 120;

/**
 * Gives a text box a list of suggestions, to pick from by pointer or arrow keys.
 * @param {HTMLInputElement} input It needs an id.
 * @param {() => Promise<Option[]>} suggest
 */
export function combobox(input, suggest) {
  const list = h("ul", { id: `${input.id}-options`, role: "listbox", "aria-label": "Suggestions" });
  /** @type {Option[]} */
  let options = [];
  let active = -1;
  let turn = 0;

  /** @param {Option[]} shown @param {number} index */
  function show(shown, index = -1) {
    [options, active] = [shown, index];
    const items = options.map((option, i) => {
      const attributes = { id: `${list.id}-${i}`, role: "option", "aria-selected": String(i === active) };
      return h("li", { ...attributes, onclick: () => choose(option) }, option.label);
    });
    fill(list, items).hidden = items.length === 0;
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute("aria-activedescendant", items[active]?.id ?? "");
  }

  function close() {
    turn++;
    show([]);
  }

  /** @param {Option} option */
  function choose(option) {
    close();
    option.choose();
  }

  input.addEventListener("input", () => {
    const mine = ++turn;
    show(options.filter((option) => option.stillFits?.() ?? true));
    setTimeout(async () => {
      // Suggestions are a convenience; the search itself reports any failure.
      const found = mine === turn ? await suggest().catch(() => []) : [];
      if (mine === turn) show(found);
    }, pauseMilliseconds);
  });
  input.addEventListener("keydown", (event) => {
    const picked = options[active];
    if (options.length === 0 || event.isComposing) return;
    if (event.key === "ArrowDown") show(options, (active + 1) % options.length);
    else if (event.key === "ArrowUp") show(options, (active > 0 ? active : options.length) - 1);
    else if (event.key === "Escape") close();
    else if (event.key === "Enter" && picked) choose(picked);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => event.preventDefault());
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", autocomplete: "off", spellcheck: false });
  input.setAttribute("aria-controls", list.id);
  show([]);
  return h("div", "combobox", input, list);
}

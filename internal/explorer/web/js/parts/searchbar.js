/** @import {Scope} from "../address.js" */
/** @import {ApiError} from "../api.js" */
import { address, go, scopeAddress, selection } from "../address.js";
import { askAfresh, forget } from "../api.js";
import { h } from "../dom.js";
import { capital, counted } from "../words.js";
import { chips } from "./chips.js";
import { combobox } from "./combobox.js";

/** The box that selects recipes for a view, and how its words were taken. @param {string} view @param {Scope} scope */
export function searchBar(view, scope, isHome = false) {
  const box = h("input", {
    id: "sentence",
    value: scope.q,
    placeholder: isHome ? "chicken soup without cream" : "a dish, foods, or what is done to them",
    "aria-label": "Search the recipes",
    autocapitalize: "none",
    enterkeyhint: "search",
    "data-first": isHome && matchMedia("(pointer: fine)").matches,
  });
  /** @param {Event} [event] */
  const search = (event) => {
    event?.preventDefault();
    forget();
    go(scopeAddress(view, { ...scope, q: box.value.trim() }));
  };
  return [
    h(
      "form",
      { class: "searchbar", role: "search", onsubmit: search },
      combobox(box, () => completions(box, scope, search)),
      h("button", "button primary", "Search"),
    ),
    chips(view, scope),
  ];
}

/** Each completion is a whole search, with the count that it finds. @param {HTMLInputElement} box @param {Scope} scope @param {() => void} search */
async function completions(box, scope, search) {
  const text = box.value;
  /** @type {{suggest: Offer[]}} */
  const { suggest } = await askAfresh(
    `query ($text: String!, $caret: Int, $within: [Pattern!], $filter: RecipeFilter) {
      suggest(text: $text, caret: $caret, within: $within, filter: $filter) { text recipeCount }
    }`,
    { ...selection(scope), text, caret: [...text.slice(0, box.selectionStart ?? text.length)].length },
  );
  return suggest.map((offer) => ({
    label: [h("span", "", offer.text), h("span", "quiet", counted(offer.recipeCount, "recipe"))],
    stillFits: () => offer.text.startsWith(box.value),
    choose: () => {
      box.value = offer.text;
      search();
    },
  }));
}

/** Points at the words that could not be used, and offers others. @param {string} view @param {Scope} scope */
export function explainSentence(view, scope) {
  return (/** @type {ApiError} */ { details: { code, start = 0, end = 0, reason = "", suggestions = [] } }) => {
    if (code !== "BAD_SENTENCE") return null;
    const points = [...scope.q];
    const [before, word, after] = [points.slice(0, start), points.slice(start, end), points.slice(end)].map((part) =>
      part.join(""),
    );
    const offers = suggestions.map((other) => {
      const q = word ? `${before}${other}${after}` : `${before} ${other}`;
      return h("a", { class: "tag", href: address(view, { ...scope, q }) }, other);
    });
    return h(
      "div",
      { class: "notice failed", role: "alert" },
      h("p", "faulty", before, word ? "" : " ", h("mark", "", word || "…"), after),
      h("h2", "", capital(reason)),
      offers.length > 0 && h("p", "tags", "Try", offers),
    );
  };
}

/** Links between the views of one selection. @param {string} view @param {Scope} scope */
export function scopeTabs(view, scope) {
  const tabs = Object.entries({ search: "Recipes", ways: "Ways to make them", overview: "Charts" });
  const links = tabs.map(([to, name]) => h("a", { href: scopeAddress(to, scope), "aria-current": to === view && "page" }, name));
  return h("nav", { class: "tabs", "aria-label": "Views of these recipes" }, links);
}

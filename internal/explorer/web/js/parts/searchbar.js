/** @import {Scope} from "../address.js" */
/** @import {ApiError} from "../api.js" */
import { address, go, isEverything } from "../address.js";
import { ask } from "../api.js";
import { h } from "../dom.js";
import { capital, counted } from "../words.js";
import { combobox } from "./combobox.js";
import { pill } from "./controls.js";

const grammar = new Set("things then and or but never not without with in on for at an the before after directly".split(" "));

/** The sentence and name boxes that select recipes for a view. @param {string} view @param {Scope} scope */
export function searchBar(view, scope, isHome = false) {
  const sentence = h("input", {
    id: "sentence",
    value: scope.q,
    placeholder: isHome ? "things cut then simmered" : "anything done to any food",
    "aria-label": "What is done to the food",
    autocapitalize: "none",
    enterkeyhint: "search",
    "data-first": isHome && matchMedia("(pointer: fine)").matches,
  });
  const name = h("input", { id: "dish", value: scope.name, placeholder: "any dish", autocomplete: "off" });
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    const next = { ...scope, q: sentence.value.trim(), name: name.value.trim() };
    go(address(view, { ...next, all: view === "search" && isEverything(next) ? "1" : "" }));
  };
  const tags = scope.tag.map((tag) => {
    const href = address(view, { ...scope, tag: scope.tag.filter((other) => other !== tag) });
    return h("a", { class: "tag", href, "aria-label": `Remove the tag ${tag}` }, tag, " ×");
  });
  return [
    h(
      "form",
      { class: "searchbar", role: "search", onsubmit },
      combobox(sentence, () => completions(sentence)),
      h("label", "named", h("span", "", "Name has"), name),
      h("button", "button primary", "Search"),
    ),
    tags.length > 0 && h("p", "tags", "Tagged", tags),
  ];
}

/** Completes the word before the caret, or the two words. @param {HTMLInputElement} input */
async function completions(input) {
  const caret = input.selectionStart ?? input.value.length;
  const [two = "", one = ""] = /(?:[\p{L}'-]+ )?([\p{L}'-]{2,})$/u.exec(input.value.slice(0, caret)) ?? [];
  if (!one || grammar.has(one.toLowerCase())) return [];
  /** @type {Record<"one" | "two", {name: string, type: KindType, recipeCount: number}[]>} */
  const found = await ask(
    `query ($one: String!, $two: String!) {
      one: complete(prefix: $one, first: 7) { name type recipeCount }
      two: complete(prefix: $two, first: 3) { name type recipeCount }
    }`,
    { one, two },
  );
  const longer = two === one ? [] : found.two;
  const kinds = [...longer, ...found.one];
  const used = kinds.filter(({ recipeCount }) => recipeCount > 0);
  return (used.length > 0 ? used : kinds).map((kind) => ({
    label: [
      pill(kind.type, kind.name),
      h("span", "quiet", `${kind.type.toLowerCase()} · ${counted(kind.recipeCount, "recipe")}`),
    ],
    choose: () => input.setRangeText(`${kind.name} `, caret - (longer.includes(kind) ? two : one).length, caret, "end"),
  }));
}

/** Points at the word that could not be read, and offers others. @param {string} view @param {Scope} scope */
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
      h(
        "p",
        "",
        "If it is the name of a dish, ",
        h("a", { href: address(view, { ...scope, q: "", name: scope.q }) }, "look for it in the names"),
        ".",
      ),
    );
  };
}

/** Links between the views of one selection. @param {string} view @param {Scope} scope */
export function scopeTabs(view, scope) {
  const tabs = Object.entries({ search: "Recipes", ways: "Ways to make them", overview: "Charts" });
  const links = tabs.map(([to, name]) => {
    const href = address(to, { ...scope, all: to === "search" && isEverything(scope) ? "1" : "" });
    return h("a", { href, "aria-current": to === view && "page" }, name);
  });
  return h("nav", { class: "tabs", "aria-label": "Views of these recipes" }, links);
}

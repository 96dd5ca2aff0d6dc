/** @import {Scope} from "../address.js" */
import { isEverything, isSearch, scopeAddress, selection } from "../address.js";
import { analyze } from "../api.js";
import { h } from "../dom.js";
import { capital, counted } from "../words.js";
import { load, notice } from "./state.js";

const takenFields = `within interpretation {
  parts { kind label where remainder } corrections { text readAs } leftOut { text reason } alternatives { text recipeCount }
}`;

/** Shows each part of a scope as a chip that removes it, and what was guessed. @param {string} view @param {Scope} scope */
export function chips(view, scope) {
  if (isEverything(scope)) return null;
  /** @param {string} label @param {string | null} where @param {Partial<Scope>} rest @param {string} [kind] */
  const chip = (label, where, rest, kind = "") =>
    h(
      "li",
      `chip ${kind.toLowerCase()}`,
      h("span", "", h("q", "", label), where && h("span", "quiet", ` ${where}`)),
      h("a", { href: scopeAddress(view, { ...scope, ...rest }), "aria-label": `Remove ${label}` }, "×"),
    );
  const content = async () => {
    // The view itself says what is wrong with a search, and the facets can still be removed.
    /** @type {{within: string[], interpretation: Interpretation | null} | null} */
    const taken = isSearch(scope) ? await (async () => analyze(selection(scope), takenFields))().catch(() => null) : null;
    const { parts = [], corrections = [], leftOut = [], alternatives = [] } = taken?.interpretation ?? {};
    return [
      h(
        "ul",
        { class: "chips", "aria-label": "Understood as" },
        parts.map(({ kind, label, where, remainder }) => chip(label, where, { q: remainder }, kind)),
        scope.within.map((_, i) => chip(taken?.within[i] ?? "a facet", null, { within: scope.within.toSpliced(i, 1) })),
        scope.name && chip(scope.name, "in the name", { name: "" }),
        scope.tag.map((tag, i) => chip(tag, "as a tag", { tag: scope.tag.toSpliced(i, 1) })),
      ),
      corrections.map(({ text, readAs }) => h("p", "guess", "Read ", h("q", "", text), " as ", h("q", "", readAs), ".")),
      leftOut.map(({ text, reason }) => h("p", "guess left", "Left out ", h("q", "", text), `: ${reason}.`)),
      offers("Or", alternatives, view, scope),
    ];
  };
  return h("div", "taken", load("Reading the search", content));
}

/** @param {string} lead @param {Offer[]} list @param {string} view @param {Scope} scope */
function offers(lead, list, view, scope) {
  const links = list.map(({ text, recipeCount }) =>
    h(
      "a",
      { class: "tag", href: scopeAddress(view, { ...scope, q: text }) },
      text,
      h("span", "quiet", ` · ${counted(recipeCount, "recipe")}`),
    ),
  );
  return links.length > 0 && h("span", "tags", lead, links);
}

/** Says which part of a scope is to blame for finding nothing, and what would find something. @param {string} view @param {Scope} scope */
export async function nothingFound(view, scope) {
  /** @type {{interpretation: Interpretation | null}} */
  const { interpretation } = await analyze(
    selection(scope),
    "interpretation { advice { blame { reason } offers { text recipeCount } } }",
  );
  const advice = interpretation?.advice;
  if (!advice) return notice("No recipe matches", "Remove one of the parts above.");
  return notice(
    "No recipe matches",
    ...advice.blame.map(({ reason }) => `${capital(reason)}.`),
    offers("Try", advice.offers, view, scope),
  );
}

/** @import {Scope} from "../address.js" */
import { address, isEverything, isSearch, remember, scopeOf, selection } from "../address.js";
import { analyze, firstIds } from "../api.js";
import { fill, h } from "../dom.js";
import { nothingFound } from "../parts/chips.js";
import { choice, meter } from "../parts/controls.js";
import { picture } from "../parts/picture.js";
import { explainSentence, scopeTabs, searchBar } from "../parts/searchbar.js";
import { load, notice, setTitle } from "../parts/state.js";
import { capital, counted, nameOf, number, percent } from "../words.js";

/** @type {[string, string][]} */
const grains = [
  ["0.25", "Coarse"],
  ["0.5", "Medium"],
  ["0.75", "Fine"],
];
const mostWays = 12;
// Of a selection that is too large to sort in a moment, only the first are taken.
const mostSorted = 3000;
const sample = 1000;

/** @param {URLSearchParams} params */
export function waysView(params) {
  const scope = scopeOf(params);
  setTitle(`Ways to make ${scope.name || scope.q || "a dish"}`);
  const top = [h("h1", "unseen", "Ways to make a dish"), searchBar("ways", scope), scopeTabs("ways", scope)];
  if (isEverything(scope)) {
    const dishes = ["soup", "chicken", "bread", "chili", "rice"].map((name) =>
      h("a", { class: "tag", href: address("ways", { q: name }) }, name),
    );
    const lead =
      "Name a dish or type a search. Its recipes are sorted into distinct processes, each drawn as the steps that they agree on.";
    return [top, notice("How many ways are there to make it?", lead, h("span", "tags", "Try", dishes))];
  }
  const body = h("div");
  /** @param {string} grain */
  const show = (grain) =>
    fill(
      body,
      load("Sorting the recipes by process", () => ways(scope, Number(grain)), explainSentence("ways", scope)),
    );
  const grain = grains.find(([value]) => value === params.get("grain"))?.[0] ?? "0.5";
  const grainChoice = choice("Grain", grains, grain, (value) => {
    remember("grain", value);
    show(value);
  });
  return [top, h("div", "grain", grainChoice), show(grain)];
}

/** @param {Scope} scope @param {number} grain */
async function ways(scope, grain) {
  /** @type {{totalCount: number}} */
  const all = await analyze(selection(scope), "totalCount");
  /** @type {{totalCount: number, processes: Page<Process>}} */
  const { totalCount, processes } = await analyze(
    all.totalCount > mostSorted ? { filter: { ids: await firstIds(scope, sample) } } : selection(scope),
    `totalCount processes(grain: ${grain}, first: ${mostWays}) { totalCount nodes {
      label recipeCount share typical { id name } recipes(first: 4) { id name }
      traits { text share shareElsewhere } consensus { svg steps { id } }
    } }`,
  );
  if (totalCount === 0) return nothingFound("ways", scope);
  const part = totalCount < all.totalCount ? `the ${isSearch(scope) ? "best" : "first"} ${number(totalCount)} of ` : "";
  const shown = processes.totalCount > mostWays ? `; these are the ${mostWays} most common` : "";
  return [
    h(
      "div",
      { class: "summary", role: "status" },
      h("h2", "", counted(processes.totalCount, "way")),
      h("p", "", `among ${part}${counted(all.totalCount, "recipe")}${shown}`),
    ),
    h("p", "quiet key", "Each step shows the share of the way's recipes that take it, and their usual time and heat."),
    h(
      "ol",
      "ways",
      processes.nodes.map((way) => wayCard(way, processes.nodes[0] ?? way, processes.totalCount > 1)),
    ),
  ];
}

/** @param {string} svg */
function consensus(svg) {
  const { element, findFlow } = picture(svg);
  setTimeout(findFlow);
  return element;
}

/** @param {Process} way @param {Process} commonest @param {boolean} hasOthers */
function wayCard(way, commonest, hasOthers) {
  const link = (/** @type {Named} */ recipe) => h("a", { href: address("recipe", { id: recipe.id }) }, nameOf(recipe));
  const traits = way.traits.map(({ text, share, shareElsewhere }) =>
    h("tr", "", h("th", { scope: "row" }, text), h("td", "", percent(share)), h("td", "quiet", percent(shareElsewhere))),
  );
  const columns = h(
    "tr",
    "",
    ["What sets it apart", "Here", "Others"].map((name) => h("th", { scope: "col" }, name)),
  );
  const compare = address("compare", { a: commonest.typical.id, b: way.typical.id });
  return h(
    "li",
    "card way",
    h(
      "div",
      "",
      h("h3", "", capital(way.label)),
      h("p", "measure", meter(way.share), `${counted(way.recipeCount, "recipe")} · ${percent(way.share)}`),
      hasOthers && traits.length > 0 && h("table", "traits", h("thead", "", columns), h("tbody", "", traits)),
      h("h4", "eyebrow", "Most typical"),
      h(
        "ul",
        "",
        way.recipes.map((recipe) => h("li", "", link(recipe))),
      ),
      way !== commonest && h("a", { class: "button small", href: compare }, "Compare with the first way"),
    ),
    way.consensus.steps.length > 0
      ? consensus(way.consensus.svg)
      : h("p", "quiet", "These recipes agree on no step. Try a finer grain."),
  );
}

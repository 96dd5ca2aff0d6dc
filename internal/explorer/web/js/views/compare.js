import { address, go } from "../address.js";
import { ask, askAfresh } from "../api.js";
import { h } from "../dom.js";
import { alignment } from "../parts/alignment.js";
import { combobox } from "../parts/combobox.js";
import { meter, pill } from "../parts/controls.js";
import { load, notice, setTitle } from "../parts/state.js";
import { capital, nameOf, percent } from "../words.js";
import { noSuchRecipe, similarTo } from "./recipe.js";

const compareQuery = `query ($a: ID!, $b: ID!) {
  compare(a: $a, b: $b) {
    process: similarity(aspect: PROCESS) ingredients: similarity(aspect: INGREDIENTS) reasons { text }
    actions { a { ...action } b { ...action } } onlyInB { ...action } foodsOnlyInA foodsOnlyInB
    reorderings { first { a { id } } second { a { id } } } durationDifferences { a { id } } temperatureDifferences { a { id } }
  }
}
fragment action on Concept { id text term span { part index start end } reading { arguments { role text } } }`;

/** @param {URLSearchParams} params */
export function compareView(params) {
  setTitle("Compare");
  const ids = { a: params.get("a") ?? "", b: params.get("b") ?? "" };
  const content = async () => {
    /** @type {Record<"a" | "b", Named | null>} */
    const { a, b } = await ask("query ($a: ID!, $b: ID!) { a: recipe(id: $a) { id name } b: recipe(id: $b) { id name } }", ids);
    const lost = (!a && ids.a) || (!b && ids.b);
    const pickers = h("div", "pair", picker("a", "First recipe", a, ids), picker("b", "Second recipe", b, ids));
    if (lost) return [pickers, noSuchRecipe(lost)];
    return [pickers, a && b ? load("Aligning", () => comparison(a, b)) : suggestions(a ?? b)];
  };
  return [h("h1", "", "Compare two recipes"), load("Loading", content)];
}

const offered = 8;

/** The best hits of a search, after the names that have the letters typed so far if those are no word yet. @param {string} text */
async function recipesCalled(text) {
  /** @type {Promise<{search: {interpretation: Interpretation, nodes: {recipe: Named}[]}}>} */
  const searching = askAfresh(
    `query ($text: String) { search(text: $text, first: ${offered}) {
      interpretation { corrections { text } leftOut { text } } nodes { recipe { id name } } } }`,
    { text },
  );
  /** @type {Promise<{recipes: Page<Named>}>} */
  const listing = askAfresh(
    `query ($text: String) { recipes(filter: {nameContains: $text}, first: ${offered}) { nodes { id name } } }`,
    { text },
  );
  const [found, { recipes }] = await Promise.all([searching.catch(() => null), listing]);
  const { corrections = [], leftOut = [] } = found?.search.interpretation ?? {};
  const hits = found?.search.nodes.map(({ recipe }) => recipe) ?? [];
  const both = corrections.length + leftOut.length > 0 ? [...recipes.nodes, ...hits] : [...hits, ...recipes.nodes];
  return [...new Map(both.map((recipe) => [recipe.id, recipe])).values()].slice(0, offered);
}

/** @param {"a" | "b"} side @param {string} label @param {Named | null} chosen @param {Params} ids */
function picker(side, label, chosen, ids) {
  const input = h("input", {
    id: `recipe-${side}`,
    value: chosen && nameOf(chosen),
    placeholder: "Search for a recipe",
    onfocus: () => input.select(),
  });
  const box = combobox(input, async () => {
    const say = (/** @type {string} */ label) => [{ label, choose: () => input.select() }];
    try {
      const options = (await recipesCalled(input.value.trim())).map((recipe) => ({
        label: nameOf(recipe),
        choose: () => go(address("compare", { ...ids, [side]: recipe.id })),
      }));
      return options.length > 0 ? options : say("No recipe matches");
    } catch (error) {
      return say(error instanceof Error ? capital(error.message) : "Something went wrong");
    }
  });
  const open = chosen && h("a", { href: address("recipe", { id: chosen.id }) }, "Open");
  return h("div", "picker", h("p", "", h("label", { for: input.id, class: "eyebrow" }, label), open), box);
}

/** @param {Named | null} only */
function suggestions(only) {
  if (!only)
    return notice("Choose two recipes", "Their actions will stand side by side, with what differs in time, heat and order.");
  return load("Looking for similar recipes", async () => {
    const links = (await similarTo(only.id, "BOTH")).map(({ recipe }) =>
      h("a", { class: "tag", href: address("compare", { a: only.id, b: recipe.id }) }, nameOf(recipe)),
    );
    return notice("Choose the other recipe", links.length > 0 && h("span", "tags", "These are most like it:", links));
  });
}

/** @param {Named} a @param {Named} b */
async function comparison(a, b) {
  /** @type {{compare: Comparison}} */
  const { compare } = await ask(compareQuery, { a: a.id, b: b.id });
  setTitle(`${nameOf(a)} and ${nameOf(b)}`);
  /** @param {string} title @param {Child[]} content */
  const card = (title, ...content) => h("section", "card", h("h2", "eyebrow", title), content);
  /** @param {string[]} names */
  const foods = (names) => h("p", "tags", names.length > 0 ? names.map((name) => pill("FOOD", name)) : "None");
  /** @param {string} name @param {number} share */
  const likeness = (name, share) => h("p", "measure", h("span", "", name), meter(share), percent(share));
  return [
    h(
      "div",
      "cards",
      card("Foods only in the first", foods(compare.foodsOnlyInA)),
      card(
        "Alike",
        likeness("Process", compare.process),
        likeness("Foods", compare.ingredients),
        h("p", "quiet", compare.reasons.map(({ text }) => text).join(" · ")),
      ),
      card("Foods only in the second", foods(compare.foodsOnlyInB)),
    ),
    alignment(compare, a, b),
  ];
}

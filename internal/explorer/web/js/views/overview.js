/** @import {Scope} from "../address.js" */
import { isEverything, isSearch, scopeOf, selection } from "../address.js";
import { analyze, firstIds } from "../api.js";
import { fill, h } from "../dom.js";
import { barChart, heatMap, histogram } from "../parts/charts.js";
import { nothingFound } from "../parts/chips.js";
import { choice } from "../parts/controls.js";
import { chain, patternAddress } from "../parts/patterns.js";
import { explainSentence, scopeTabs, searchBar } from "../parts/searchbar.js";
import { load, setTitle } from "../parts/state.js";
import { capital, counted, number } from "../words.js";
import { emptyStore } from "./home.js";

/** @typedef {keyof typeof measures} Measure */
const measures = {
  duration: { unit: "MINUTES", symbol: "min", actions: ["simmer", "bake", "fry", "boil", "chill"] },
  temperature: { unit: "CELSIUS", symbol: "°C", actions: ["bake", "roast", "fry"] },
};

const previewed = 1000;

// The fields of one request share one pass over the recipes.
const chartFields = [
  "ACTION: actions(by: TECHNIQUE, first: 12) { name recipeCount share }",
  "FOOD: foods(first: 12) { name recipeCount share }",
  "TOOL: tools(first: 12) { name recipeCount share }",
  "transitions(by: TECHNIQUE, first: 1000) { nodes { id recipeCount } edges { source target recipeCount } }",
  ...Object.entries(measures).flatMap(([measure, { unit, actions }]) =>
    actions.map(
      (name) => `${measure}_${name}: ${measure}s(action: "${name}", unit: ${unit}) { count median bins { label from to count } }`,
    ),
  ),
].join(" ");

/** @param {URLSearchParams} params */
export function overviewView(params) {
  const scope = scopeOf(params);
  setTitle("Overview");
  const content = async () => {
    /** @type {{totalCount: number}} */
    const { totalCount } = await analyze(selection(scope), "totalCount");
    if (totalCount === 0) return isEverything(scope) ? emptyStore() : nothingFound("overview", scope);
    return [
      h(
        "div",
        { class: "summary", role: "status" },
        h("h2", "", counted(totalCount, "recipe")),
        h("p", "", "Click a bar or a cell to search for it."),
      ),
      chartsWithPreview(scope, totalCount),
    ];
  };
  return [
    h("h1", "unseen", "Overview"),
    searchBar("overview", scope),
    scopeTabs("overview", scope),
    load("Counting", content, explainSentence("overview", scope)),
  ];
}

/** Reading many graphs takes seconds, so the first of them stand in meanwhile. @param {Scope} scope @param {number} total */
function chartsWithPreview(scope, total) {
  const preview = h("div");
  let done = false;
  const all = load(`Reading ${counted(total, "graph")}`, async () => {
    const drawn = await charts(scope, selection(scope));
    done = true;
    preview.remove();
    return drawn;
  });
  if (total > 3 * previewed) {
    const note = h(
      "p",
      "quiet preview",
      `These charts show only the ${isSearch(scope) ? "best" : "first"} ${number(previewed)} recipes.`,
    );
    firstIds(scope, previewed)
      .then((ids) => (done ? null : charts(scope, { filter: { ids } })))
      .then((drawn) => fill(preview, note, drawn))
      .catch(() => null); // The full charts report any failure.
  }
  return [all, preview];
}

/** @param {Scope} scope @param {object} selected */
async function charts(scope, selected) {
  /** @type {Record<KindType, Count[]> & {transitions: Transitions} & Record<`${Measure}_${string}`, Spread>} */
  const data = await analyze(selected, chartFields);
  const link = (/** @type {Omit<NodePattern, "name">[]} */ ...nodes) => patternAddress(scope, chain(...nodes));
  const action = (/** @type {string} */ name) => ({ type: "ACTION", is: [name] });
  const bars = (/** @type {KindType} */ type) => barChart(data[type], (name) => link({ type, is: [name] }));
  /** @param {Measure} measure */
  const spreads = (measure) => {
    const { unit, symbol, actions } = measures[measure];
    const body = h("div");
    const show = (/** @type {string} */ name) => {
      const spread = data[`${measure}_${name}`];
      return fill(
        body,
        spread && histogram(spread, symbol, (atLeast, below) => link({ ...action(name), [measure]: { atLeast, below, unit } })),
      );
    };
    const first = actions.find((name) => data[`${measure}_${name}`]?.count) ?? actions[0] ?? "";
    const options = actions.map((name) => /** @type {[string, string]} */ ([name, capital(name)]));
    return [choice("Action", options, first, show), show(first)];
  };
  /** @param {string} look @param {string} title @param {Child} content */
  const card = (look, title, content) => h("section", `card ${look}`, h("h3", "", title), content);
  return h(
    "div",
    "charts",
    card("action", "Techniques", bars("ACTION")),
    card("food", "Foods", bars("FOOD")),
    card("tool", "Tools", bars("TOOL")),
    card("action half", "How long", spreads("duration")),
    card("action half", "How hot", spreads("temperature")),
    card("action whole", "What follows what", [
      h(
        "p",
        "quiet",
        "Recipes in which a column's technique comes next after a row's. A click also finds those in which it comes later.",
      ),
      heatMap(data.transitions, (from, to) => link(action(from), action(to))),
    ]),
  );
}

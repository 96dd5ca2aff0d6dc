/** @import {Scope} from "../address.js" */
import { isEverything, scopeOf, selection } from "../address.js";
import { analyze, ask, viewSignal } from "../api.js";
import { fill, h } from "../dom.js";
import { barChart, heatMap, histogram } from "../parts/charts.js";
import { choice } from "../parts/controls.js";
import { patternAddress, widened } from "../parts/patterns.js";
import { explainSentence, scopeTabs, searchBar } from "../parts/searchbar.js";
import { load, notice, setTitle } from "../parts/state.js";
import { capital, counted } from "../words.js";
import { emptyStore } from "./home.js";

const countFields = "{ name recipeCount share }";
const spreadFields = "{ count median bins { label from to count } }";

/** @param {URLSearchParams} params */
export function overviewView(params) {
  const scope = scopeOf(params);
  setTitle("Overview");
  const content = async () => {
    /** @type {{totalCount: number}} */
    const { totalCount } = await analyze(selection(scope), "totalCount");
    if (totalCount === 0) return isEverything(scope) ? emptyStore() : notice("No recipe matches", "Try a wider search.");
    /** @type {{search: {pattern: Pattern}} | null} */
    const found = scope.q ? await ask("query ($q: String) { search(query: $q) { pattern } }", { q: scope.q }) : null;
    return [
      h(
        "div",
        { class: "summary", role: "status" },
        h("h2", "", counted(totalCount, "recipe")),
        h("p", "", "Click a bar or a cell to search for it."),
      ),
      charts(scope, found?.search.pattern ?? { nodes: [] }),
    ];
  };
  return [
    h("h1", "unseen", "Overview"),
    searchBar("overview", scope),
    scopeTabs("overview", scope),
    load("Counting", content, explainSentence("overview", scope)),
  ];
}

/** @param {Scope} scope @param {Pattern} pattern */
function charts(scope, pattern) {
  const link = (/** @type {Omit<NodePattern, "name">[]} */ ...chain) => patternAddress(scope, widened(pattern, chain));
  const action = (/** @type {string} */ name) => ({ type: "ACTION", is: [name] });
  const signal = viewSignal();
  /** @type {Promise<unknown>} */
  let queue = Promise.resolve();
  /**
   * Each chart reads every recipe, so they take turns and none runs out of time.
   * @template Data @param {string} field @param {(data: Data) => Child} draw
   */
  const chart = (field, draw) =>
    load("Counting", async () => {
      /** @type {Promise<{data: Data}>} */
      const turn = queue.then(() => signal.throwIfAborted()).then(() => analyze(selection(scope), `data: ${field}`));
      queue = turn.catch(() => null);
      return draw((await turn).data);
    });
  /** @param {KindType} type @param {string} field */
  const bars = (type, field) =>
    chart(`${field} ${countFields}`, (/** @type {Count[]} */ counts) => barChart(counts, (name) => link({ type, is: [name] })));
  /** @param {"duration" | "temperature"} measure @param {string} unit @param {string} symbol @param {[string, ...string[]]} actions */
  const spreads = (measure, unit, symbol, actions) => {
    const body = h("div");
    const show = (/** @type {string} */ name) => {
      const draw = (/** @type {Spread} */ spread) =>
        histogram(spread, symbol, (from, to) => link({ ...action(name), [measure]: { atLeast: from, below: to, unit } }));
      return fill(body, chart(`${measure}s(action: "${name}", unit: ${unit}) ${spreadFields}`, draw));
    };
    return [
      choice(
        "Action",
        actions.map((name) => [name, capital(name)]),
        actions[0],
        show,
      ),
      show(actions[0]),
    ];
  };
  const transitions = () =>
    chart(
      "transitions(by: TECHNIQUE, first: 1000) { nodes { id recipeCount } edges { source target recipeCount } }",
      (/** @type {Transitions} */ graph) => heatMap(graph, (from, to) => link(action(from), action(to))),
    );
  /** @param {string} look @param {string} title @param {Child} content */
  const card = (look, title, content) => h("section", `card ${look}`, h("h3", "", title), content);
  return h(
    "div",
    "charts",
    card("action", "Techniques", bars("ACTION", "actions(by: TECHNIQUE, first: 12)")),
    card("food", "Foods", bars("FOOD", "foods(first: 12)")),
    card("tool", "Tools", bars("TOOL", "tools(first: 12)")),
    card("action half", "How long", spreads("duration", "MINUTES", "min", ["simmer", "bake", "fry", "boil", "chill"])),
    card("action half", "How hot", spreads("temperature", "CELSIUS", "°C", ["bake", "roast", "fry"])),
    card("action whole", "What follows what", [
      h(
        "p",
        "quiet",
        "Recipes in which a column's technique comes next after a row's. A click also finds those in which it comes later.",
      ),
      transitions(),
    ]),
  );
}

/** @import {Scope} from "../address.js" */
import { address, isEverything, scopeOf, selection } from "../address.js";
import { ApiError, ask } from "../api.js";
import { h } from "../dom.js";
import { snippet } from "../parts/controls.js";
import { facets } from "../parts/facets.js";
import { hitCard } from "../parts/hit.js";
import { explainSentence, scopeTabs, searchBar } from "../parts/searchbar.js";
import { load, notice, setTitle } from "../parts/state.js";
import { counted, number } from "../words.js";
import { homeView } from "./home.js";

const pageSize = 20;
const recipeFields = "id name tags language ingredients { text } steps";
const pageFields = "totalCount pageInfo { hasNextPage endCursor }";

const searchQuery = `query ($query: String, $filter: RecipeFilter, $after: String) {
  search(query: $query, filter: $filter, first: ${pageSize}, after: $after) {
    understoodAs pattern cypher { text parameters } ${pageFields}
    nodes { recipe { ${recipeFields} } bindings { concept { ...words reading { arguments { role text } } } } path { source { ...words } target { ...words } } }
  }
}
fragment words on Concept { id type text span { part index start end } }`;

const listQuery = `query ($filter: RecipeFilter, $after: String) {
  recipes(filter: $filter, first: ${pageSize}, after: $after) { ${pageFields} nodes { ${recipeFields} } }
}`;

/** @param {URLSearchParams} params */
export function searchView(params) {
  const scope = scopeOf(params);
  const pattern = params.get("pattern");
  if (!pattern && isEverything(scope) && !params.has("all")) return homeView(scope);
  setTitle(scope.q || scope.name || "Recipes");
  return [
    h("h1", "unseen", "Search"),
    searchBar("search", scope),
    scopeTabs("search", scope),
    load("Searching", () => (pattern ? putInWords(pattern, scope) : results(scope, params)), explainSentence("search", scope)),
  ];
}

/** Goes on to the sentence for a pattern. @param {string} json @param {Scope} scope */
async function putInWords(json, scope) {
  let pattern;
  try {
    pattern = JSON.parse(json);
  } catch {
    throw new ApiError("The pattern in this address is damaged; type the search instead", { code: "BAD_PATTERN" });
  }
  /** @type {{search: {understoodAs: string}}} */
  const { search } = await ask("query ($pattern: Pattern) { search(pattern: $pattern) { understoodAs } }", { pattern });
  location.replace(address("search", { ...scope, q: search.understoodAs }));
  return null;
}

/** @param {Scope} scope @param {URLSearchParams} params */
async function results(scope, params) {
  /** @type {{search?: SearchResult, recipes: Page<Recipe>}} */
  const { search, recipes } = await ask(scope.q ? searchQuery : listQuery, { ...selection(scope), after: params.get("after") });
  const page = search ?? { ...recipes, nodes: recipes.nodes.map((recipe) => ({ recipe, bindings: [], path: [] })) };
  const summary = h(
    "div",
    { class: "summary", role: "status" },
    h("h2", "", counted(page.totalCount, "recipe")),
    search && h("p", "", "understood as ", h("q", "", search.understoodAs)),
  );
  if (page.totalCount === 0) return [summary, nothingFound(scope)];
  return h(
    "div",
    "results",
    h("div", "above", summary, search && code(search, scope)),
    facets(scope, search?.pattern ?? { nodes: [] }, page.totalCount),
    h(
      "div",
      "",
      h(
        "ol",
        "hits",
        page.nodes.map((hit) => hitCard(hit, scope)),
      ),
      pager(page, scope, Number(params.get("seen")) || 0),
    ),
  );
}

/** @param {Scope} scope */
function nothingFound(scope) {
  const filtered = scope.q && !isEverything({ ...scope, q: "" });
  return notice(
    "No recipe matches",
    scope.q ? "Leave out a step, or use a wider word: “cut” finds chopping and dicing too." : "Try a shorter part of the name.",
    filtered && h("a", { href: address("search", { q: scope.q }) }, "Search all recipes instead"),
  );
}

/** @param {Page<Hit>} page @param {Scope} scope @param {number} seen */
function pager({ nodes, totalCount, pageInfo }, scope, seen) {
  const start = { ...scope, all: isEverything(scope) ? "1" : "" };
  const next = address("search", { ...start, after: pageInfo.endCursor, seen: String(seen + nodes.length) });
  return h(
    "nav",
    { class: "pager", "aria-label": "Pages" },
    h("span", "quiet", `${number(seen + 1)}–${number(seen + nodes.length)} of ${number(totalCount)}`),
    seen > 0 && h("a", { class: "button", href: address("search", start) }, "First page"),
    pageInfo.hasNextPage && h("a", { class: "button", rel: "next", href: next }, "Next page"),
  );
}

/** @param {SearchResult} search @param {Scope} scope */
function code({ understoodAs, cypher }, scope) {
  const fields = Object.entries(selection(scope).filter).filter(([, value]) => value);
  const filter = fields.map(([name, value]) => `${name}: ${JSON.stringify(value)}`).join(", ");
  const graphql = `{
  search(query: ${JSON.stringify(understoodAs)}${filter && `, filter: {${filter}}`}) {
    totalCount
    nodes { recipe { id name } bindings { concept { text } } }
  }
}`;
  const parameters = Object.entries(cypher.parameters).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const preamble = parameters.length > 0 ? `:param {${parameters.join(", ")}};\n` : "";
  return h(
    "details",
    "code",
    h("summary", "", "GraphQL and Cypher"),
    snippet("GraphQL", graphql),
    snippet("Cypher, for a Neo4j store", `${preamble}${cypher.text};`),
  );
}

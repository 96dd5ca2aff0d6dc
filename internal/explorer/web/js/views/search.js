/** @import {Scope} from "../address.js" */
import { address, isEverything, isSearch, scopeAddress, scopeOf, selection } from "../address.js";
import { ask } from "../api.js";
import { h } from "../dom.js";
import { nothingFound } from "../parts/chips.js";
import { snippet } from "../parts/controls.js";
import { facets } from "../parts/facets.js";
import { hitCard } from "../parts/hit.js";
import { explainSentence, scopeTabs, searchBar } from "../parts/searchbar.js";
import { load, setTitle } from "../parts/state.js";
import { counted, number } from "../words.js";
import { emptyStore, homeView } from "./home.js";

const pageSize = 20;
const recipeFields = "id name tags language ingredients { text } steps";
const pageFields = "totalCount pageInfo { hasNextPage endCursor }";

const searchQuery = `query ($text: String, $within: [Pattern!], $filter: RecipeFilter, $after: String) {
  search(text: $text, within: $within, filter: $filter, first: ${pageSize}, after: $after) {
    pattern cypher { text parameters } ${pageFields}
    nodes {
      recipe { ${recipeFields} } highlights { field index start end }
      bindings { amounts concept { ...words reading { arguments { role text } } } } path { source { ...words } target { ...words } }
    }
  }
}
fragment words on Concept { id type text span { part index start end } }`;

const listQuery = `query ($filter: RecipeFilter, $after: String) {
  recipes(filter: $filter, first: ${pageSize}, after: $after) { ${pageFields} nodes { ${recipeFields} } }
}`;

/** @param {URLSearchParams} params */
export function searchView(params) {
  const scope = scopeOf(params);
  if (isEverything(scope) && !params.has("all")) return homeView(scope);
  setTitle(scope.q || scope.name || "Recipes");
  return [
    h("h1", "unseen", "Search"),
    searchBar("search", scope),
    scopeTabs("search", scope),
    load("Searching", () => results(scope, params), explainSentence("search", scope)),
  ];
}

/** @param {Scope} scope @param {URLSearchParams} params */
async function results(scope, params) {
  /** @type {{search?: SearchResult, recipes: Page<Recipe>}} */
  const { search, recipes } = await ask(isSearch(scope) ? searchQuery : listQuery, {
    ...selection(scope),
    after: params.get("after"),
  });
  const page = search ?? {
    ...recipes,
    nodes: recipes.nodes.map((recipe) => ({ recipe, bindings: [], path: [], highlights: [] })),
  };
  const summary = h("div", { class: "summary", role: "status" }, h("h2", "", counted(page.totalCount, "recipe")));
  if (page.totalCount === 0) return [summary, isEverything(scope) ? emptyStore() : await nothingFound("search", scope)];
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

/** @param {Page<Hit>} page @param {Scope} scope @param {number} seen */
function pager({ nodes, totalCount, pageInfo }, scope, seen) {
  const next = address("search", {
    ...scope,
    all: isEverything(scope) ? "1" : "",
    after: pageInfo.endCursor,
    seen: String(seen + nodes.length),
  });
  return h(
    "nav",
    { class: "pager", "aria-label": "Pages" },
    h("span", "quiet", `${number(seen + 1)}–${number(seen + nodes.length)} of ${number(totalCount)}`),
    seen > 0 && h("a", { class: "button", href: scopeAddress("search", scope) }, "First page"),
    pageInfo.hasNextPage && h("a", { class: "button", rel: "next", href: next }, "Next page"),
  );
}

const enumFields = new Set(["type", "unit", "reach", "labels"]);

/** Writes a value in GraphQL, without its empty fields. @param {unknown} value @returns {string} */
function literal(value, isEnum = false) {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, isEnum)).join(", ")}]`;
  if (typeof value !== "object" || value === null) return isEnum ? String(value) : JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field != null);
  const written = fields.map(([name, field]) => `${name}: ${literal(field, enumFields.has(name))}`);
  return `{${written.filter((field) => !field.endsWith(": {}")).join(", ")}}`;
}

/** @param {SearchResult} search @param {Scope} scope */
function code({ cypher }, scope) {
  const graphql = `{
  search(${literal(selection(scope)).slice(1, -1)}) {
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

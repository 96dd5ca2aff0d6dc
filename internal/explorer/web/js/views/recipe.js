import { address } from "../address.js";
import { access, ask, askAfresh } from "../api.js";
import { editor, editorFields } from "../correct/editor.js";
import { h } from "../dom.js";
import { snippet } from "../parts/controls.js";
import { neighborFields, neighbors } from "../parts/neighbors.js";
import { sheet, sheetFields } from "../parts/sheet.js";
import { load, notice, setTitle } from "../parts/state.js";
import { nameOf } from "../words.js";

/** @param {URLSearchParams} params */
export function recipeView(params) {
  const id = params.get("id") ?? "";
  setTitle("Recipe");
  return load("Loading the recipe", async () => {
    const correcting = params.has("correct");
    const query = `query ($id: ID!) { recipe(id: $id) { corrected ${sheetFields} ${correcting ? editorFields : ""} } }`;
    /** @type {[{recipe: EditedRecipe | null}, string[]]} The editor's fields are there only for it. */
    const [{ recipe }, matched] = await Promise.all([
      (correcting ? askAfresh : ask)(query, { id }),
      matchesOf(params.get("q"), id),
    ]);
    if (!recipe) return noSuchRecipe(id);
    setTitle(nameOf(recipe));
    const shown = sheet(recipe, async () => (correcting ? recipe.graph.everything : drawEverything(id)));
    shown.mark(recipe.graph.concepts.flatMap((concept, i) => (matched.includes(concept.id) ? [i] : [])));
    const aside = correcting ? await editor(recipe, shown) : neighbors((aspect) => similarTo(id, aspect), id);
    return [
      heading(recipe, matched.length > 0 ? params.get("q") : null, correcting),
      h("div", correcting ? "spread correcting" : "spread", shown.element, aside),
    ];
  });
}

/** @param {string} id */
export function noSuchRecipe(id) {
  return notice(`No recipe has the id “${id}”`, [
    "It may have been deleted. ",
    h("a", { href: address("search") }, "Search for it"),
    ".",
  ]);
}

/** @param {string} id */
async function drawEverything(id) {
  /** @type {{recipe: DrawnRecipe}} */
  const { recipe } = await ask("query ($id: ID!) { recipe(id: $id) { graph { svg(everything: true) } } }", { id });
  return recipe.graph.svg;
}

/** @param {string} id @param {string} aspect */
export async function similarTo(id, aspect) {
  /** @type {{recipe: {similar: Neighbor[]} | null}} */
  const { recipe } = await ask(`query ($id: ID!, $aspect: Aspect!) { recipe(id: $id) { ${neighborFields} } }`, { id, aspect });
  return recipe?.similar ?? [];
}

/** The ids of the concepts that the search which led here matched. @param {string | null} query @param {string} id */
async function matchesOf(query, id) {
  if (!query) return [];
  /** @type {{search: SearchResult} | null} */
  const found = await ask(
    "query ($query: String, $id: ID!) { search(text: $query, filter: {ids: [$id]}, first: 1) { nodes { bindings { concept { id } } } } }",
    { query, id },
  ).catch(() => null); // The recipe is worth showing without its marks.
  return found?.search.nodes[0]?.bindings.map(({ concept }) => concept.id) ?? [];
}

/** @param {Recipe} recipe @param {string | null} query @param {boolean} correcting */
function heading(recipe, query, correcting) {
  const source = URL.parse(recipe.url ?? "");
  const svg = new URL(`recipe.svg?${new URLSearchParams({ id: recipe.id })}`, location.href).href;
  return h(
    "header",
    "heading",
    h("h1", { lang: recipe.language }, nameOf(recipe)),
    h(
      "div",
      "tags",
      recipe.tags.slice(0, 8).map((tag) => h("a", { class: "tag", href: address("search", { tag }) }, tag)),
      source && /^https?:$/.test(source.protocol) && h("a", { href: source.href, rel: "noreferrer" }, source.hostname),
      query && h("span", "", h("span", "word matched", "Marked"), ": ", h("a", { href: address("search", { q: query }) }, query)),
      recipe.corrected && h("span", "", "✓ Corrected"),
      !correcting && h("a", { href: address("recipe", { id: recipe.id, detail: "all", correct: "1" }) }, "Correct the graph"),
      h("a", { href: address("edit", { id: recipe.id }) }, "Edit or delete"),
      !access.isPrivate && h("details", "embed", h("summary", "", "Embed"), snippet("The graph as an SVG picture", svg)),
    ),
  );
}

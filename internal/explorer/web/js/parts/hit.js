/** @import {Scope} from "../address.js" */
import { address } from "../address.js";
import { h } from "../dom.js";
import { counted, lookOf, nameOf } from "../words.js";
import { pill } from "./controls.js";
import { lineName, pieces, textOrder } from "./text.js";

const context = 70; // characters on each side of a match
const mostTags = 4;

/** @param {Hit} hit @param {Scope} scope */
export function hitCard({ recipe, bindings, path, highlights }, scope) {
  const bound = bindings.map(({ concept }) => concept);
  /** @param {string} field @returns {Marked[]} */
  const inField = (field) =>
    highlights.filter((light) => light.field === field).map((light) => ({ type: "", span: { ...light, part: field } }));
  const matched = inField("TAG").flatMap(({ span }) => recipe.tags[span.index] ?? []);
  const tags = [...new Set([...matched, ...recipe.tags])].filter((tag) => !scope.tag.includes(tag)).slice(0, mostTags);
  const tagLinks = tags.map((tag) => {
    const href = address("search", { ...scope, tag: [...scope.tag, tag] });
    return h("a", { class: "tag", href }, matched.includes(tag) ? h("mark", "", tag) : tag);
  });
  const name = pieces(nameOf(recipe), inField("NAME")).map(({ text, over }) => (over.length > 0 ? h("mark", "", text) : text));
  const inText = [...bound, ...inField("INGREDIENT"), ...inField("STEP")];
  const isFlow = path.length > 0 || bindings.some(({ amounts }) => amounts);
  return h(
    "li",
    "hit",
    h(
      "header",
      "",
      h("h3", "", h("a", { href: address("recipe", { id: recipe.id, q: scope.q }) }, name)),
      h("p", "tags", tagLinks),
    ),
    isFlow && pathPicture(bindings, path),
    inText.length > 0
      ? excerpts(recipe, inText)
      : h("p", "quiet", `${counted(recipe.ingredients.length, "ingredient")}, ${counted(recipe.steps.length, "step")}`),
  );
}

/** @param {Recipe} recipe @param {Marked[]} bound */
function excerpts(recipe, bound) {
  const inOrder = bound.toSorted((a, b) => textOrder(a.span, b.span));
  const lines = Map.groupBy(inOrder, ({ span }) => `${span.part} ${span.index}`);
  const rows = [...lines.values()].map((concepts) => {
    const { span } = /** @type {Marked} */ (concepts[0]);
    const line = span.part === "STEP" ? recipe.steps[span.index] : recipe.ingredients[span.index]?.text;
    const marked = pieces(line ?? "", concepts).map(({ text, over: [concept] }, i, all) =>
      concept ? h("mark", lookOf(concept.type), text) : shorten(text, i > 0, i < all.length - 1),
    );
    return [h("dt", "", lineName(span)), h("dd", { lang: recipe.language }, marked)];
  });
  return h("dl", "excerpts", rows);
}

/** Keeps the words next to the matches. @param {string} text @param {boolean} follows @param {boolean} precedes */
function shorten(text, follows, precedes) {
  const points = [...text];
  if (points.length <= context * (Number(follows) + Number(precedes)) + 20) return text;
  const head = follows ? points.slice(0, context).join("").replace(/ \S*$/, " ") : "";
  const tail = precedes ? points.slice(-context).join("").replace(/^\S* /, " ") : "";
  return `${head}…${tail}`;
}

/** Draws each strand of the match on a line. @param {Hit["bindings"]} bindings @param {Hit["path"]} path */
function pathPicture(bindings, path) {
  const bound = bindings.map(({ concept }) => concept);
  const isBound = (/** @type {Concept} */ concept) => bound.some(({ id }) => id === concept.id);
  const lines = strands(bound, path).map((strand) => {
    /** @type {HTMLElement[]} */
    const shown = [];
    /** @type {string[]} */
    let between = [];
    const foods = actedOn(bound.find(({ id }) => id === strand[0]?.id));
    if (foods) shown.push(pill("FOOD", foods));
    for (const concept of strand) {
      if (isBound(concept) || concept === strand[0] || concept === strand.at(-1)) {
        const passed = between.length > 2 ? [counted(between.length, "action")] : between;
        shown.push(...passed.map((text) => h("span", { class: "passed", title: between.join(", ") }, text)));
        const amounts = bindings.find((binding) => binding.concept.id === concept.id)?.amounts;
        shown.push(pill(concept.type, `${concept.text.toLowerCase()}${amounts ? ` · ${amounts}` : ""}`));
        between = [];
      } else if (concept.type === "ACTION") between.push(concept.text.toLowerCase());
    }
    return h(
      "p",
      "strand",
      shown.map((element, i) => [i > 0 && h("span", { class: "arrow", role: "img", "aria-label": "then" }), element]),
    );
  });
  return h("div", "path", lines);
}

/** Names the food that a strand's first action takes. @param {Concept | undefined} action */
function actedOn(action) {
  const [first, ...more] = action?.reading?.arguments.find(({ role }) => role === "WHAT")?.text.split(" + ") ?? [];
  return first && `${first.toLowerCase()}${more.length > 0 ? ", …" : ""}`;
}

/** Splits the matched arcs into paths. @param {Concept[]} bound @param {Hit["path"]} path */
function strands(bound, path) {
  const left = new Set(path);
  const found = [];
  while (left.size > 0) {
    const arcs = [...left];
    let arc = arcs.find(({ source }) => !arcs.some(({ target }) => target.id === source.id)) ?? arcs[0];
    const strand = arc ? [arc.source] : [];
    while (arc) {
      const { target } = arc;
      left.delete(arc);
      strand.push(target);
      arc = [...left].find(({ source }) => source.id === target.id);
    }
    found.push(strand);
  }
  const joined = new Set(found.flat().map(({ id }) => id));
  return [...found, ...bound.filter(({ id }) => !joined.has(id)).map((concept) => [concept])];
}

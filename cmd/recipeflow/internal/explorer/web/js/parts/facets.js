/** @import {Scope} from "../address.js" */
import { address, selection } from "../address.js";
import { analyze } from "../api.js";
import { button, fill, h } from "../dom.js";
import { counted, number } from "../words.js";
import { load } from "./state.js";

// Counting reads every hit, so a large search is counted only when asked.
const mostUnasked = 5000;
const rows = 6;

/** @param {Scope} scope @param {Pattern} pattern @param {number} total */
export function facets(scope, pattern, total) {
  const place = h("div");
  const count = () =>
    fill(
      place,
      load("Counting", () => groups(scope, pattern)),
    );
  if (total <= mostUnasked) count();
  else
    fill(
      place,
      h("p", "quiet", "See what these recipes use and do. It takes a moment."),
      button(`Count ${counted(total, "recipe")}`, count),
    );
  return h(
    "details",
    { class: "facets", open: matchMedia("(min-width: 56rem)").matches },
    h("summary", "", "Narrow down"),
    place,
  );
}

/** @param {Scope} scope @param {Pattern} pattern */
async function groups(scope, pattern) {
  const counts = "{ name recipeCount share }";
  const bindings = pattern.nodes.map(
    ({ name }, i) => `node${i}: bindings(node: ${JSON.stringify(name)}, first: ${rows + 1}) ${counts}`,
  );
  /** @type {Record<string, Count[]>} */
  const found = await analyze(
    selection(scope),
    `${bindings.join(" ")} FOOD: foods(first: 14) ${counts} ACTION: actions(by: TECHNIQUE, first: 14) ${counts}`,
  );
  const named = new Set(
    pattern.nodes.flatMap((node, i) => [...termsOf(node), ...(found[`node${i}`] ?? []).map(({ name }) => name)]),
  );
  const narrower = pattern.nodes.map((node, i) => {
    const kinds = (found[`node${i}`] ?? []).filter(({ name }) => !termsOf(node).includes(name));
    return group(scope, `Kind of ${termsOf(node).join(" or ") || "thing"}`, kinds, (name) => ({
      ...pattern,
      nodes: pattern.nodes.with(i, { ...node, is: [name], exactly: undefined }),
    }));
  });
  const further = Object.entries({ FOOD: "Also has", ACTION: "Also does" }).map(([type, title]) =>
    group(scope, title, found[type]?.filter(({ name }) => !named.has(name)) ?? [], (name) =>
      widened(pattern, [{ type, is: [name] }]),
    ),
  );
  const all = [...narrower, ...further].filter(Boolean);
  return all.length > 0 ? all : h("p", "quiet", "Nothing tells these recipes apart.");
}

/** @param {NodePattern} node */
const termsOf = (node) => [...(node.is ?? []), ...(node.exactly ?? [])];

/** @param {Scope} scope @param {string} title @param {Count[]} counts @param {(name: string) => Pattern} narrowed */
function group(scope, title, counts, narrowed) {
  const items = counts
    .filter(({ share }) => share < 1)
    .slice(0, rows)
    .map(({ name, recipeCount }) =>
      h(
        "li",
        "",
        h("a", { href: patternAddress(scope, narrowed(name)) }, h("span", "", name), h("span", "quiet", number(recipeCount))),
      ),
    );
  return items.length > 0 && h("section", "", h("h3", "", title), h("ul", "", items));
}

/** Adds to a pattern a chain of nodes, each flowing into the next. @param {Pattern} pattern @param {Omit<NodePattern, "name">[]} chain */
export function widened(pattern, chain) {
  const nameAt = (/** @type {number} */ i) => `added${pattern.nodes.length + i}`;
  return {
    ...pattern,
    nodes: [...pattern.nodes, ...chain.map((node, i) => ({ ...node, name: nameAt(i), entry: node.type === "FOOD" }))],
    links: [...(pattern.links ?? []), ...chain.slice(1).map((_, i) => ({ from: nameAt(i), to: nameAt(i + 1) }))],
  };
}

/** The address of a search by a pattern, which the search view puts into words. @param {Scope} scope @param {Pattern} pattern */
export const patternAddress = (scope, pattern) => address("search", { ...scope, q: "", pattern: JSON.stringify(pattern) });

/** @import {Scope} from "../address.js" */
import { address, narrowed, selection } from "../address.js";
import { analyze, firstIds } from "../api.js";
import { h } from "../dom.js";
import { number } from "../words.js";
import { chain } from "./patterns.js";
import { load } from "./state.js";

const rows = 5;
const mostKindGroups = 3;
// The best hits propose the facets, and the store counts each among all hits.
const proposers = 200;

/** @typedef {{name: string, scope: Scope}} Facet */
/** @typedef {{title: string, facets: Facet[]}} Group */

/** @param {Scope} scope @param {Pattern} pattern @param {number} total */
export function facets(scope, pattern, total) {
  const panel = h(
    "details",
    { class: "facets", open: matchMedia("(min-width: 56rem)").matches },
    h("summary", "", "Narrow down"),
  );
  const content = async () => {
    const groups = await Promise.all((await propose(scope, pattern)).map((group) => counted(group, total)));
    return groups.some(Boolean) ? groups : h("p", "quiet", "Nothing tells these recipes apart.");
  };
  const start = () => panel.append(load("Counting", content));
  if (panel.open) start();
  else panel.addEventListener("toggle", start, { once: true });
  return panel;
}

/** @param {NodePattern} node */
const termsOf = (node) => [...(node.is ?? []), ...(node.exactly ?? [])];

/** @param {Scope} scope @param {Pattern} pattern @returns {Promise<Group[]>} */
async function propose(scope, pattern) {
  const nodes = pattern.nodes.slice(0, mostKindGroups);
  const fields = [
    ...nodes.map(({ name }, i) => `node${i}: bindings(node: ${JSON.stringify(name)}, first: ${rows + 1})`),
    ...["FOOD: foods(first: 14)", "ACTION: actions(by: TECHNIQUE, first: 14)", "tags(first: 10)"],
  ];
  /** @type {Record<string, Count[]>} */
  const found = await analyze(
    { text: scope.q || undefined, filter: { ids: await firstIds(scope, proposers) } },
    fields.map((field) => `${field} { name share }`).join(" "),
  );
  /** @param {string} field @param {string[]} known */
  const names = (field, known) =>
    (found[field] ?? [])
      .map(({ name }) => name)
      .filter((name) => !known.includes(name))
      .slice(0, rows);
  const named = pattern.nodes.flatMap((node, i) => [...termsOf(node), ...names(`node${i}`, [])]);
  return [
    ...nodes.map((node, i) => ({
      title: `Kind of ${termsOf(node).join(" or ") || "thing"}`,
      facets: names(`node${i}`, termsOf(node)).map((name) => ({
        name,
        scope: narrowed(scope, {
          links: pattern.links,
          nodes: pattern.nodes.with(i, { ...node, is: [name], exactly: undefined }),
        }),
      })),
    })),
    ...Object.entries(scope.q ? { FOOD: "Also has", ACTION: "Also does" } : { FOOD: "Has", ACTION: "Does" }).map(
      ([type, title]) => ({
        title,
        facets: names(type, named).map((name) => ({ name, scope: narrowed(scope, chain({ type, is: [name] })) })),
      }),
    ),
    {
      title: "Tagged",
      facets: names("tags", scope.tag).map((name) => ({ name, scope: { ...scope, tag: [...scope.tag, name] } })),
    },
  ];
}

/** Gives each facet the count that a click on it will show. @param {Group} group @param {number} total */
async function counted({ title, facets }, total) {
  const found = await Promise.all(
    facets.map(async ({ name, scope }) => {
      /** @type {{totalCount: number}} */
      const { totalCount } = await analyze(selection(scope), "totalCount");
      return { name, totalCount, href: address("search", scope) };
    }),
  );
  const items = found
    .filter(({ totalCount }) => totalCount > 0 && totalCount < total)
    .sort((a, b) => b.totalCount - a.totalCount)
    .map(({ name, totalCount, href }) =>
      h("li", "", h("a", { href }, h("span", "", name), h("span", "quiet", number(totalCount)))),
    );
  return items.length > 0 && h("section", "", h("h3", "", title), h("ul", "", items));
}

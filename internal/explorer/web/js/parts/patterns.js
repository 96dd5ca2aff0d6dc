/** @import {Scope} from "../address.js" */
import { address } from "../address.js";

/** Adds to a pattern a chain of nodes, each flowing into the next. @param {Pattern} pattern @param {Omit<NodePattern, "name">[]} chain */
export function widened(pattern, chain) {
  const nameAt = (/** @type {number} */ i) => `added${pattern.nodes.length + i}`;
  const links = chain.slice(1).map((_, i) => ({ from: nameAt(i), to: nameAt(i + 1) }));
  return {
    ...pattern,
    nodes: [...pattern.nodes, ...chain.map((node, i) => ({ ...node, name: nameAt(i), entry: node.type === "FOOD" }))],
    links: [...(pattern.links ?? []), ...links],
  };
}

/** The address of a search by a pattern, which the search view puts into words. @param {Scope} scope @param {Pattern} pattern */
export const patternAddress = (scope, pattern) => address("search", { ...scope, q: "", pattern: JSON.stringify(pattern) });

/** @import {Scope} from "../address.js" */
import { address, narrowed } from "../address.js";

/** Makes a pattern of nodes, each flowing into the next. @param {Omit<NodePattern, "name">[]} nodes @returns {Pattern} */
export function chain(...nodes) {
  return {
    nodes: nodes.map((node, i) => ({ name: `n${i}`, ...node })),
    links: nodes.slice(1).map((_, i) => ({ from: `n${i}`, to: `n${i + 1}` })),
  };
}

/** The address of those of a scope's recipes that hold a pattern too. @param {Scope} scope @param {Pattern} pattern */
export const patternAddress = (scope, pattern) => address("search", narrowed(scope, pattern));

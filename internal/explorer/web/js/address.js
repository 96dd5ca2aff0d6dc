import { ApiError } from "./api.js";

/** Returns the address of a view, without the parameters that are empty. @param {string} view @param {Params} [params] */
export function address(view, params = {}) {
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries(params)) {
    for (const value of [values].flat()) if (value) query.append(name, value);
  }
  return query.size > 0 ? `#/${view}?${query}` : `#/${view}`;
}

export function here() {
  const [, view, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  return { view: view || "search", params: new URLSearchParams(query) };
}

/** Goes to an address, or shows the view anew if it is there already. @param {string} to */
export function go(to) {
  if (location.hash === to) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = to;
}

/** Records a choice in the address, without showing the view anew. @param {string} name @param {string} value */
export function remember(name, value) {
  const { view, params } = here();
  if (value) params.set(name, value);
  else params.delete(name);
  history.replaceState(history.state, "", `#/${view}?${params}`);
}

/**
 * The recipes that an address selects. Each of `within` is a chosen facet: a pattern in JSON.
 * @typedef {{q: string, name: string, tag: string[], within: string[]}} Scope
 */

/** @param {URLSearchParams} params @returns {Scope} */
export function scopeOf(params) {
  const within = [...params.getAll("within"), ...params.getAll("pattern")];
  return { q: params.get("q") ?? "", name: params.get("name") ?? "", tag: params.getAll("tag"), within };
}

/** Whether a scope has more than filters, so that its recipes are ranked. @param {Scope} scope */
export const isSearch = (scope) => scope.q !== "" || scope.within.length > 0;

/** @param {Scope} scope */
export const isEverything = (scope) => !isSearch(scope) && !scope.name && scope.tag.length === 0;

/** The address of a scope in a view. With nothing chosen, the search view would be the home page. @param {string} view @param {Scope} scope */
export const scopeAddress = (view, scope) =>
  address(view, { ...scope, all: view === "search" && isEverything(scope) ? "1" : "" });

/** @param {Scope} scope @param {Pattern} pattern @returns {Scope} */
export const narrowed = (scope, pattern) => ({ ...scope, within: [...scope.within, JSON.stringify(pattern)] });

/** The arguments of `search` and `analyze` for a scope. @param {Scope} scope */
export function selection(scope) {
  return {
    text: scope.q || undefined,
    within: scope.within.length > 0 ? scope.within.map(parsePattern) : undefined,
    filter: { nameContains: scope.name || undefined, tags: scope.tag.length > 0 ? scope.tag : undefined },
  };
}

/** @param {string} json @returns {Pattern} */
function parsePattern(json) {
  try {
    return JSON.parse(json);
  } catch {
    throw new ApiError("The pattern in this address is damaged; type the search instead", { code: "BAD_PATTERN" });
  }
}

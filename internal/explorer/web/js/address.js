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

/** The recipes that an address selects. @typedef {{q: string, name: string, tag: string[]}} Scope */

/** @param {URLSearchParams} params @returns {Scope} */
export function scopeOf(params) {
  return { q: params.get("q") ?? "", name: params.get("name") ?? "", tag: params.getAll("tag") };
}

/** @param {Scope} scope */
export const isEverything = (scope) => !scope.q && !scope.name && scope.tag.length === 0;

/** The arguments of `search` and `analyze` for a scope. @param {Scope} scope */
export function selection(scope) {
  return {
    query: scope.q || undefined,
    filter: { nameContains: scope.name || undefined, tags: scope.tag.length > 0 ? scope.tag : undefined },
  };
}

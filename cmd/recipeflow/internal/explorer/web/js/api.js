/** @import {Scope} from "./address.js" */
import { selection } from "./address.js";

export class ApiError extends Error {
  /** @param {string} message @param {ErrorDetails} details */
  constructor(message, details) {
    super(message);
    this.details = details;
  }
}

// Answers are kept for a while, so that Back is instant.
const keepMilliseconds = 5 * 60_000;
/** @type {Map<string, unknown>} */
const answers = new Map();
let current = new AbortController();

/** Stops the queries under way, whose view has been left. */
export function abandon() {
  current.abort();
  current = new AbortController();
}

/** Fires when the present view is left. */
export const viewSignal = () => current.signal;

/** @template Data @param {string} query @param {object} [variables] @returns {Promise<Data>} */
export async function ask(query, variables = {}) {
  const body = JSON.stringify({ query, variables });
  if (!answers.has(body)) {
    answers.set(body, await post(body, {}, current.signal));
    setTimeout(() => answers.delete(body), keepMilliseconds);
  }
  return /** @type {Data} */ (answers.get(body));
}

/** @template Data @param {string} query @param {object} variables @param {string} token @returns {Promise<Data>} */
export async function mutate(query, variables, token) {
  try {
    return await post(JSON.stringify({ query, variables }), token ? { Authorization: `Bearer ${token}` } : {}, null);
  } finally {
    answers.clear();
  }
}

/**
 * Asks for fields of `analyze`.
 * @template Data @param {object} variables @param {string} fields @returns {Promise<Data>}
 */
export async function analyze(variables, fields) {
  /** @type {{analyze: Data}} */
  const data = await ask(
    `query ($query: String, $pattern: Pattern, $filter: RecipeFilter) {
      analyze(query: $query, pattern: $pattern, filter: $filter) { ${fields} }
    }`,
    variables,
  );
  return data.analyze;
}

/** The ids of a scope's best hits or, if it has no search, of its first recipes. @param {Scope} scope @param {number} first */
export async function firstIds(scope, first) {
  /** @type {{page: {nodes: {id: string, recipe?: {id: string}}[]}}} */
  const { page } = await ask(
    scope.q
      ? `query ($query: String, $filter: RecipeFilter) {
          page: search(query: $query, filter: $filter, first: ${first}) { nodes { recipe { id } } } }`
      : `query ($filter: RecipeFilter) { page: recipes(filter: $filter, first: ${first}) { nodes { id } } }`,
    selection(scope),
  );
  return page.nodes.map((node) => (node.recipe ?? node).id);
}

/** @param {string} body @param {Record<string, string>} headers @param {AbortSignal | null} signal */
async function post(body, headers, signal) {
  const answer = await fetch("graphql", {
    method: "POST",
    body,
    signal,
    headers: { "Content-Type": "application/json", ...headers },
  })
    .then((response) => response.json())
    .catch(() => {
      signal?.throwIfAborted();
      throw new ApiError("The server did not answer", { code: "OFFLINE" });
    });
  const [error] = answer.errors ?? [];
  if (error) throw new ApiError(error.message, error.extensions ?? {});
  return answer.data;
}

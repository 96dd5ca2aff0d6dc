/** @import {Scope} from "./address.js" */
import { isSearch, selection } from "./address.js";

export class ApiError extends Error {
  /** @param {string} message @param {ErrorDetails} details */
  constructor(message, details) {
    super(message);
    this.details = details;
  }
}

// Answers are kept for a while, so that Back is instant. Any other way to a view asks again.
const keepMilliseconds = 5 * 60_000;
/** @type {Map<string, {data: unknown, time: number}>} */
const answers = new Map();
let freshFrom = 0;
let current = new AbortController();

/** The token is kept only until the page is closed or reloaded. A private server wants it for queries too. */
export const access = { token: "", isPrivate: false };

/** Stops the queries under way, whose view has been left. @param {boolean} [goesBack] */
export function abandon(goesBack = false) {
  freshFrom = goesBack ? 0 : performance.now();
  current.abort();
  current = new AbortController();
}

/** Fires when the present view is left. */
export const viewSignal = () => current.signal;

/** @template Data @param {string} query @param {object} [variables] @returns {Promise<Data>} */
export async function ask(query, variables = {}) {
  const body = JSON.stringify({ query, variables });
  let answer = answers.get(body);
  if (!answer || answer.time < freshFrom) {
    answer = { time: performance.now(), data: await post(body, current.signal).catch(lockOut) };
    answers.set(body, answer);
    setTimeout(() => answers.delete(body), keepMilliseconds);
  }
  return /** @type {Data} */ (answer.data);
}

/** Drops the answers that were kept. */
export const forget = () => answers.clear();

/** Like `ask`, for what must not be old. @template Data @param {string} query @param {object} variables @returns {Promise<Data>} */
export const askAfresh = (query, variables) => post(JSON.stringify({ query, variables }), current.signal).catch(lockOut);

/** Tells the page if a query was refused for want of the token. @param {unknown} error */
function lockOut(error) {
  if (error instanceof ApiError && error.details.code === "UNAUTHENTICATED") {
    access.isPrivate = true;
    dispatchEvent(new Event("lockedout"));
  }
  throw error;
}

/** @template Data @param {string} query @param {object} variables @returns {Promise<Data>} */
export async function mutate(query, variables) {
  try {
    return await post(JSON.stringify({ query, variables }), null);
  } finally {
    forget();
  }
}

/**
 * Asks for fields of `analyze`.
 * @template Data @param {object} variables @param {string} fields @returns {Promise<Data>}
 */
export async function analyze(variables, fields) {
  /** @type {{analyze: Data}} */
  const data = await ask(
    `query ($text: String, $within: [Pattern!], $filter: RecipeFilter) {
      analyze(text: $text, within: $within, filter: $filter) { ${fields} }
    }`,
    variables,
  );
  return data.analyze;
}

/** The ids of a scope's best hits or, if it has no search, of its first recipes. @param {Scope} scope @param {number} first */
export async function firstIds(scope, first) {
  /** @type {{page: {nodes: {id: string, recipe?: {id: string}}[]}}} */
  const { page } = await ask(
    isSearch(scope)
      ? `query ($text: String, $within: [Pattern!], $filter: RecipeFilter) {
          page: search(text: $text, within: $within, filter: $filter, first: ${first}) { nodes { recipe { id } } } }`
      : `query ($filter: RecipeFilter) { page: recipes(filter: $filter, first: ${first}) { nodes { id } } }`,
    selection(scope),
  );
  return page.nodes.map((node) => (node.recipe ?? node).id);
}

/** @param {string} body @param {AbortSignal | null} signal */
async function post(body, signal) {
  const answer = await fetch("graphql", {
    method: "POST",
    body,
    signal,
    headers: { "Content-Type": "application/json", ...(access.token && { Authorization: `Bearer ${access.token}` }) },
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

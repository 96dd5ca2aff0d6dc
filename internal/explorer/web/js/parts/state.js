import { ApiError, viewSignal } from "../api.js";
import { button, fill, h } from "../dom.js";
import { capital } from "../words.js";

/** @type {Set<Promise<void>>} */
const loading = new Set();

/** Resolves once what is loading now has been shown. */
export const settled = () => Promise.all(loading);

/**
 * Returns a place that says it is loading, and then shows the content or what went wrong.
 * @param {string} doing
 * @param {() => Promise<Child>} content
 * @param {(error: ApiError) => Child} [explain] Shows the errors that the caller knows better.
 */
export function load(doing, content, explain) {
  const place = h("div", "place");
  const signal = viewSignal();
  const attempt = async () => {
    place.ariaBusy = "true";
    fill(place, h("p", { class: "loading", role: "status" }, `${doing}…`));
    try {
      fill(place, await content());
    } catch (error) {
      if (signal.aborted) return;
      fill(place, (error instanceof ApiError && explain?.(error)) || failure(error, attempt));
    }
    place.ariaBusy = null;
  };
  const done = attempt().then(() => void loading.delete(done));
  loading.add(done);
  return place;
}

/** @param {string} title @param {Child[]} advice */
export function notice(title, ...advice) {
  return h(
    "div",
    { class: "notice", role: "status" },
    h("h2", "", title),
    advice.map((line) => line && h("p", "", line)),
  );
}

/** @type {Record<string, string>} */
const remedies = {
  OFFLINE: "Check that recipeflow serve is running.",
  UNAVAILABLE: "Check that the database is running.",
  BUSY: "Wait a moment.",
  TIMEOUT: "Select fewer recipes, or start the server with a longer --timeout.",
  LIMIT_EXCEEDED: "Narrow the selection with a search or a name.",
  BAD_CURSOR: "Search again to start from the first page.",
};

/** @param {unknown} error @param {() => unknown} retry */
export function failure(error, retry) {
  if (!(error instanceof ApiError)) console.error(error);
  const code = (error instanceof ApiError && error.details.code) || "";
  return h(
    "div",
    { class: "notice failed", role: "alert" },
    h("h2", "", error instanceof Error ? capital(error.message) : "Something went wrong"),
    remedies[code] && h("p", "", remedies[code]),
    !/^(BAD|LIMIT)_/.test(code) && h("p", "", button("Try again", retry)),
  );
}

/** @param {string} name */
export function setTitle(name) {
  document.title = name ? `${name} · recipeflow` : "recipeflow";
}

import { here } from "./address.js";
import { abandon, viewSignal } from "./api.js";
import { fill, h } from "./dom.js";
import { notice, settled } from "./parts/state.js";
import { tokenForm } from "./parts/token.js";
import { compareView } from "./views/compare.js";
import { editView } from "./views/edit.js";
import { overviewView } from "./views/overview.js";
import { recipeView } from "./views/recipe.js";
import { searchView } from "./views/search.js";
import { tryView } from "./views/try.js";
import { waysView } from "./views/ways.js";

/** @type {Map<string, (params: URLSearchParams) => Child>} */
const views = new Map(
  Object.entries({
    search: searchView,
    recipe: recipeView,
    edit: editView,
    overview: overviewView,
    ways: waysView,
    compare: compareView,
    try: tryView,
  }),
);

const main = /** @type {HTMLElement} */ (document.querySelector("main"));

function lostView() {
  document.title = "No such page · recipeflow";
  return notice("There is no such page", h("a", { href: "#/search" }, "Go to the search"));
}

async function show() {
  // Only a view that was left by a click has a state.
  abandon(history.state !== null);
  const { view, params } = here();
  const signal = viewSignal();
  const scrolled = history.state?.scrolled ?? 0;
  for (const link of document.querySelectorAll(".top nav a")) {
    link.ariaCurrent = link.getAttribute("href") === `#/${view}` ? "page" : null;
  }
  main.dataset.view = view;
  fill(main, (views.get(view) ?? lostView)(params));
  /** @type {HTMLElement} */ (main.querySelector("[data-first]") ?? main).focus({ preventScroll: true });
  scrollTo(0, 0);
  // A view may load in stages, and only the last may make it long enough.
  for (let stage = 0; stage < 2 && scrollY < scrolled; stage++) {
    await settled();
    if (signal.aborted) return;
    scrollTo(0, scrolled);
  }
}

function askForToken() {
  abandon();
  fill(main, h("div", { class: "notice", role: "alert" }, h("h2", "", "These recipes are private"), tokenForm("Reading", show)));
  main.querySelector("input")?.focus();
}

// The browser would restore the position before the view has its data.
history.scrollRestoration = "manual";
addEventListener("click", () => history.replaceState({ scrolled: scrollY }, ""), { capture: true });
addEventListener("hashchange", show);
addEventListener("lockedout", askForToken);
addEventListener("keydown", (event) => {
  const box = document.getElementById("sentence");
  if (event.key !== "/" || !box || (event.target instanceof Element && event.target.matches("input, textarea"))) return;
  event.preventDefault();
  box.focus();
});
show();

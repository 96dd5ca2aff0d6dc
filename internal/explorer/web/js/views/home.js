/** @import {Scope} from "../address.js" */
import { address } from "../address.js";
import { ask } from "../api.js";
import { h } from "../dom.js";
import { searchBar } from "../parts/searchbar.js";
import { load, notice, setTitle } from "../parts/state.js";
import { counted } from "../words.js";

const examples = {
  "chicken and rice, no nuts": "Foods that you have, and foods to avoid",
  "things cut then simmered": "Any cutting, and later any simmering",
  "soup simmered for over 20 minutes": "A dish, and how long an action lasts",
  "garlic never heated": "What does not happen to a food",
  "things baked above 200 C": "How hot it is, in Celsius or Fahrenheit",
  "things boiled and separately things fried": "Two things that are done apart",
};

/** @param {Scope} scope */
export function homeView(scope) {
  setTitle("");
  const cards = Object.entries(examples).map(([q, lesson]) =>
    h("li", "", h("a", { href: address("search", { q }) }, h("span", "", q), h("span", "quiet", lesson))),
  );
  return h(
    "div",
    "home",
    h("h1", "", "Find recipes by what is ", h("span", "word action", "done"), " to the ", h("span", "word food", "food")),
    h("p", "lead", "Type a dish, some foods or a question, or describe how the food is cooked."),
    searchBar("search", scope, true),
    h("ul", { class: "examples", "aria-label": "Examples" }, cards),
    load("Counting the recipes", collection),
  );
}

async function collection() {
  /** @type {Record<"recipes" | "japanese", {totalCount: number}>} */
  const { recipes, japanese } = await ask(
    '{ recipes { totalCount } japanese: recipes(filter: {language: "ja"}) { totalCount } }',
  );
  const inJapanese = "切ってから煮る";
  if (recipes.totalCount === 0) return emptyStore();
  return h(
    "p",
    "quiet",
    "Or ",
    h("a", { href: address("search", { all: "1" }) }, `browse ${counted(recipes.totalCount, "recipe")}`),
    japanese.totalCount > 0 && [
      ", search in Japanese (",
      h("a", { href: address("search", { q: inJapanese }), lang: "ja" }, inJapanese),
      ")",
    ],
    ", or ",
    h("a", { href: address("try") }, "draw one of your own"),
    ".",
  );
}

export function emptyStore() {
  return notice("There are no recipes yet", [
    h("a", { href: address("try") }, "Paste one"),
    ", or stop the server and add many with ",
    h("code", "", "recipeflow import FOLDER"),
    ".",
  ]);
}

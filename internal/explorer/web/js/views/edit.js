import { address, go } from "../address.js";
import { mutate } from "../api.js";
import { conflictReport, staleReport, stateOf } from "../correct/changes.js";
import { form, isPending } from "../correct/form.js";
import { button, fill, h } from "../dom.js";
import { load, notice, setTitle } from "../parts/state.js";
import { writer } from "../parts/writer.js";
import { nameOf } from "../words.js";
import { noSuchRecipe } from "./recipe.js";

/** By id, the version that the form last showed. What is typed outlasts the view. @type {Map<string, RecipeState>} */
const lastShown = new Map();

/** @param {URLSearchParams} params */
export function editView(params) {
  const id = params.get("id") ?? "";
  const place = h("div", "edit");
  /** @param {RecipeState | null} recipe @param {Child} [report] */
  const show = (recipe, report) => {
    if (!recipe) return fill(place, noSuchRecipe(id));
    lastShown.set(id, recipe);
    setTitle(`Edit ${nameOf(recipe)}`);
    const { outcome, write } = writer(async (_, unanswered) => {
      const now = await stateOf(id);
      return void show(now, now && conflictReport(recipe, now, unanswered));
    });
    const remove = async () => {
      await mutate("mutation ($id: ID!, $version: ID) { deleteRecipe(id: $id, ifVersion: $version) }", {
        id,
        version: recipe.version,
      });
      return void fill(place, notice(`“${nameOf(recipe)}” is deleted`, h("a", { href: address("search") }, "Go to the search")));
    };
    /** @param {object} changes @param {() => void} saved */
    const save = (changes, saved) =>
      write(async () => {
        await mutate(
          "mutation ($id: ID!, $changes: RecipeChanges!, $version: ID) { editRecipe(id: $id, changes: $changes, ifVersion: $version) { id } }",
          { id, changes, version: recipe.version },
        );
        saved();
        // What was typed since is still to be saved.
        if (place.isConnected && isPending(keyOf(id)))
          show(await stateOf(id), h("p", "saved", "✓ Saved, but for what you typed since."));
        else if (place.isConnected) go(address("recipe", { id }));
        return null;
      });
    fill(
      place,
      h("h1", "", `Edit ${nameOf(recipe)}`),
      textForm(recipe, save),
      fill(outcome, report),
      deleter(() => write(remove)),
    );
    if (report) setTimeout(() => outcome.scrollIntoView({ block: "nearest" }));
    return place;
  };
  setTitle("Edit");
  return load("Loading the recipe", async () => {
    const [before, now] = [lastShown.get(id), await stateOf(id)];
    return show(now, now && before && before.version !== now.version && isPending(keyOf(id)) && staleReport(before, now));
  });
}

/** @param {string} id */
const keyOf = (id) => JSON.stringify([id, "text"]);

/** @param {RecipeState} recipe @param {(changes: object, saved: () => void) => unknown} save */
function textForm(recipe, save) {
  const name = h("input", { name: "name", value: recipe.name, autocomplete: "off" });
  const url = h("input", { name: "url", value: recipe.url ?? "", autocomplete: "off", inputmode: "url" });
  const ingredients = lines(
    "ingredients",
    recipe.ingredients.map(({ text }) => text),
    6,
  );
  const steps = lines("steps", recipe.steps, 8);
  const tags = lines("tags", recipe.tags, 2);
  const changed = (/** @type {HTMLInputElement} */ input) => {
    const before = h("input", { value: input.defaultValue }).value; // less any line breaks
    return input.value === before ? undefined : input.value.trim();
  };
  const changes = () => ({
    name: changed(name),
    url: changed(url),
    ingredients: ingredients.changed(),
    steps: steps.changed(),
    tags: tags.changed(),
  });
  const warning = h(
    "p",
    "remark",
    "Saving new ingredients or steps parses the recipe again, which drops the corrections or labels of its graph.",
  );
  const warn = () =>
    (warning.hidden = !(recipe.corrected || recipe.parsedBy === "labelled") || !(ingredients.changed() || steps.changed()));
  const element = form(
    "",
    keyOf(recipe.id),
    (saved) => save(changes(), saved),
    labelled("Name", name),
    labelled("Ingredients, one a line", ingredients.box),
    labelled("Steps, one a line", steps.box),
    labelled("Tags, one a line", tags.box),
    labelled("Where it is from", url),
    warning,
    h(
      "p",
      "actions",
      h("button", "button primary", "Save"),
      h("a", { class: "button", href: address("recipe", { id: recipe.id }) }, "Back to the recipe"),
    ),
  );
  for (const type of ["input", "click"]) element.addEventListener(type, warn);
  warn();
  return element;
}

/** @param {string} label @param {HTMLElement} control */
const labelled = (label, control) => h("label", "", h("span", "quiet", label), control);

/** A box for a list. An item with line breaks of its own keeps them unless it is changed.
 * @param {string} name @param {string[]} items @param {number} least */
function lines(name, items, least) {
  const shown = (/** @type {string} */ item) => item.replace(/\s*[\r\n]\s*/g, " ").trim();
  const given = new Map(items.map((item) => [shown(item), item]));
  const text = items.map(shown).join("\n");
  const box = h("textarea", { name, rows: Math.max(least, Math.min(items.length + 1, 16)) }, text);
  const listed = (/** @type {string} */ all) => all.split("\n").map(shown).filter(Boolean);
  const changed = () =>
    listed(box.value).join("\n") === listed(text).join("\n")
      ? undefined
      : listed(box.value).map((line) => given.get(line) ?? line);
  return { box, changed };
}

/** @param {() => unknown} remove */
function deleter(remove) {
  return h(
    "details",
    "delete",
    h("summary", "", "Delete this recipe"),
    h("p", "quiet", "Its text, its graph and any corrections go for good."),
    button("Delete it", remove),
  );
}

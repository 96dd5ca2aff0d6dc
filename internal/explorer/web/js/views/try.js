/** @import {ApiError} from "../api.js" */
/** @import {Source} from "../parts/draft.js" */
import { address, go } from "../address.js";
import { ask, mutate } from "../api.js";
import { stateOf } from "../correct/changes.js";
import { button, fill, h } from "../dom.js";
import { bringBack, draft, edit, replace, source } from "../parts/draft.js";
import { readFile } from "../parts/file.js";
import { neighborFields, neighbors } from "../parts/neighbors.js";
import { sheet, sheetFields } from "../parts/sheet.js";
import { load, notice, setTitle, settled } from "../parts/state.js";
import { writer } from "../parts/writer.js";
import { capital, counted, nameOf } from "../words.js";

const example = `Leek and potato soup

Ingredients
2 leeks, sliced
3 potatoes, peeled and diced
30 g butter
1 litre vegetable stock
100 ml cream

Method
Melt the butter in a large pot and fry the leeks for 8 minutes, until soft.
Add the potatoes and stock, and simmer for 20 minutes.
Blend until smooth, then stir in the cream.`;

export function tryView() {
  setTitle("Try a recipe");
  const result = h("div");
  const remarks = h("p", { class: "remark", role: "status" });
  const text = h(
    "textarea",
    { id: "draft", rows: 9, required: true, "aria-label": "Recipe", placeholder: "A name, the ingredients and the steps…" },
    draft.text,
  );
  const stale = h("p", "quiet stale", "The text has changed since its graph was drawn.");
  const back = button("Bring back my text", () => take(bringBack));
  const asFile = h("span", "quiet");
  /** @type {Source | undefined} */
  let drawnFrom;
  const showState = () => {
    stale.hidden = !drawnFrom || JSON.stringify(drawnFrom) === JSON.stringify(source());
    back.hidden = draft.replaced.length === 0;
    const forget = () => take(() => (draft.fileName = ""));
    fill(asFile, draft.fileName && [`Read as the file ${draft.fileName} `, button("Read as pasted text", forget, "small")]);
  };
  const draw = () => {
    const from = source();
    drawnFrom = from;
    showState();
    fill(
      result,
      load("Reading", () => read(from), unreadable),
    );
  };
  const drawAndShow = async () => {
    draw();
    await settled();
    result.scrollIntoView({ block: "start" });
  };
  /** @param {() => unknown} change */
  const take = (change) => {
    change();
    text.value = draft.text;
    fill(remarks);
    drawAndShow();
  };
  /** @param {FileList | null | undefined} files */
  const open = async (files) => {
    const file = files?.[0];
    if (!file) return;
    const { text, remark } = await readFile(file);
    if (text !== undefined) take(() => replace({ text, fileName: file.name }));
    fill(remarks, remark, files.length > 1 && ` Only ${file.name} was taken; use recipeflow import for many files.`);
  };
  const chooser = h("input", {
    type: "file",
    hidden: true,
    onchange: () => open(chooser.files).then(() => (chooser.value = "")),
  });
  const form = h(
    "form",
    "draft",
    text,
    h(
      "div",
      "actions",
      h("button", "button primary", "Draw its graph"),
      button("Choose a file", () => chooser.click()),
      button("Use an example", () => take(() => replace({ text: example, fileName: "" }))),
      back,
      asFile,
      chooser,
    ),
    remarks,
    stale,
  );
  text.addEventListener("input", () => {
    edit(text.value);
    if (!draft.fileName) fill(remarks);
    showState();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    drawAndShow();
  });
  const lead =
    "Paste it or drop a file here: plain text, Markdown, Cooklang, JSON, CSV or a saved web page. Nothing is stored until you save.";
  const view = h("div", "dropzone", h("h1", "", "Try a recipe"), h("p", "lead", lead), form, result);
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    view.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("dropping", type === "dragover");
      if (type === "drop") open(event.dataTransfer.files);
    });
  }
  if (draft.text) draw();
  showState();
  return view;
}

/** @param {ApiError} error */
function unreadable({ message, details }) {
  return /RECIPE|LANGUAGE|INPUT|LIMIT/.test(details.code ?? "") && notice(capital(message), "Change the text and draw it again.");
}

/** Explains a recipe that cannot be parsed, so that the others in its text can still be chosen. @param {ApiError} error */
function refused(error) {
  const explained = error.details && unreadable(error);
  if (!explained) throw error;
  return explained;
}

/** @param {Source} from */
async function recipesIn(from) {
  /** @type {{found: {totalCount: number, nodes: RecipeText[], problems: string[]}}} */
  const { found } = await ask(
    `query ($text: String!, $fileName: String) {
      found: readRecipes(text: $text, fileName: $fileName, first: 100) {
        totalCount problems nodes { id name ingredients steps url tags language marks { type span { part index start end } } }
      }
    }`,
    from,
  );
  return found;
}

/** @param {Source} from */
async function read(from) {
  const found = await recipesIn(from);
  const problems = found.problems.map(capital);
  if (found.totalCount === 0)
    return notice("No recipe was found", ...problems, "Give it a name, then the ingredients and the steps, each on a line.");
  const place = h("div", "", await drawn(found.nodes, 0).catch(refused));
  const show = () => {
    const content = () => drawn(found.nodes, picker.selectedIndex);
    fill(place, load("Parsing", content, unreadable));
  };
  const options = found.nodes.map((recipe) => h("option", "", nameOf(recipe)));
  const picker = h("select", { onchange: show }, options);
  return [
    problems.map((problem) => h("p", "remark", problem)),
    found.totalCount > 1 && h("label", "actions", `This text has ${counted(found.totalCount, "recipe")}. Show`, picker),
    place,
  ];
}

/** @param {RecipeText[]} recipes @param {number} index */
async function drawn(recipes, index) {
  const recipe = recipes[index];
  /** @param {string} fields @param {string} [aspect] */
  const parse = async (fields, aspect) => {
    const query = `query ($recipe: RecipeInput!${aspect ? ", $aspect: Aspect!" : ""}) { parse(recipe: $recipe) { ${fields} } }`;
    /** @type {{parse: DrawnRecipe & {similar: Neighbor[]}}} */
    const data = await ask(query, { recipe, aspect });
    return data.parse;
  };
  const parsed = await parse(sheetFields);
  return [
    h("header", "heading unsaved", h("h2", "", nameOf(parsed)), saver(recipes, index)),
    h(
      "div",
      "spread",
      sheet(parsed, async () => (await parse("graph { svg(everything: true) }")).graph.svg).element,
      neighbors(async (aspect) => (await parse(neighborFields, aspect)).similar),
    ),
  ];
}

/** Saves a recipe as the text has it now, which may not be as it was drawn. @param {RecipeText[]} asDrawn @param {number} index */
function saver(asDrawn, index) {
  /** @param {string} [ifVersion] That of another text under its id, which the user has chosen to replace. */
  const save = (ifVersion) =>
    write(async () => {
      const { nodes } = await recipesIn(source());
      const named = nodes.filter(({ name }) => name === asDrawn[index]?.name);
      const recipe = named.length === 1 ? named[0] : nodes.length === asDrawn.length ? nodes[index] : undefined;
      if (!recipe) return h("p", "remark", "Nothing was saved, since the text no longer has this recipe. Draw its graph again.");
      /** @type {{addRecipe: Named}} */
      const { addRecipe } = await mutate(
        "mutation ($recipe: RecipeInput!, $ifVersion: ID) { addRecipe(recipe: $recipe, ifVersion: $ifVersion) { id } }",
        { recipe, ifVersion },
      );
      return void (outcome.isConnected && go(address("recipe", { id: addRecipe.id })));
    });
  const { outcome, write } = writer(async ({ details }) => {
    const other = await stateOf(details.id ?? "");
    if (!other)
      return h("p", "remark", "Nothing was saved, since the recipe to replace has been deleted. Save again to add this one.");
    const link = h("a", { href: address("recipe", { id: other.id }) }, nameOf(other));
    return [
      h(
        "p",
        "remark",
        "Not saved: the collection has another text under this id, ",
        link,
        other.corrected ? ", with a corrected graph." : ".",
      ),
      button("Replace it", () => save(other.version), "small"),
    ];
  });
  return h(
    "div",
    "save",
    button("Save to the collection", () => save(), "primary"),
    outcome,
  );
}

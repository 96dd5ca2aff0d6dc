/** @import {ApiError} from "../api.js" */
import { address, go } from "../address.js";
import { ask } from "../api.js";
import { button, fill, h } from "../dom.js";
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

// The draft outlasts the view, so that Back finds it.
const draft = { text: "", fileName: "" };

export function tryView() {
  setTitle("Try a recipe");
  const result = h("div");
  const remarks = h("p", { class: "remark", role: "status" });
  const text = h(
    "textarea",
    { id: "draft", rows: 9, required: true, "aria-label": "Recipe", placeholder: "A name, the ingredients and the steps…" },
    draft.text,
  );
  const draw = () =>
    fill(
      result,
      load("Reading", () => read({ ...draft }), unreadable),
    );
  const drawAndShow = async () => {
    draw();
    await settled();
    result.scrollIntoView({ block: "start" });
  };
  /** @param {string} content @param {string} fileName */
  const take = (content, fileName) => {
    text.value = content;
    Object.assign(draft, { text: content, fileName });
    drawAndShow();
  };
  /** @param {FileList | null | undefined} files */
  const open = async (files) => {
    const file = files?.[0];
    if (!file) return;
    const { text, remark } = await readFile(file);
    fill(remarks, remark, files.length > 1 && ` Only ${file.name} was taken; use recipeflow import for many files.`);
    if (text !== undefined) take(text, file.name);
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
      button("Use an example", () => take(example, "")),
      chooser,
    ),
    remarks,
  );
  text.addEventListener("input", () => Object.assign(draft, { text: text.value, fileName: text.value ? draft.fileName : "" }));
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

/** @param {typeof draft} variables */
async function read(variables) {
  /** @type {{found: {totalCount: number, nodes: RecipeText[], problems: string[]}}} */
  const { found } = await ask(
    `query ($text: String!, $fileName: String) {
      found: readRecipes(text: $text, fileName: $fileName, first: 100) {
        totalCount problems nodes { name ingredients steps url tags language }
      }
    }`,
    variables,
  );
  const problems = found.problems.map(capital);
  if (found.totalCount === 0)
    return notice("No recipe was found", ...problems, "Give it a name, then the ingredients and the steps, each on a line.");
  const place = h("div", "", await drawn(found.nodes[0]).catch(refused));
  const show = () => {
    const content = () => drawn(found.nodes[picker.selectedIndex]);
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

/** @param {RecipeText | undefined} recipe */
async function drawn(recipe) {
  /** @param {string} fields @param {string} [aspect] */
  const parse = async (fields, aspect) => {
    const query = `query ($recipe: RecipeInput!${aspect ? ", $aspect: Aspect!" : ""}) { parse(recipe: $recipe) { ${fields} } }`;
    /** @type {{parse: DrawnRecipe & {similar: Neighbor[]}}} */
    const data = await ask(query, { recipe, aspect });
    return data.parse;
  };
  const parsed = await parse(sheetFields);
  return [
    h("header", "heading unsaved", h("h2", "", nameOf(parsed)), saver(recipe)),
    h(
      "div",
      "spread",
      sheet(parsed, async () => (await parse("graph { svg(everything: true) }")).graph.svg).element,
      neighbors(async (aspect) => (await parse(neighborFields, aspect)).similar),
    ),
  ];
}

/** @param {RecipeText | undefined} recipe */
function saver(recipe) {
  const { outcome, write } = writer((/** @type {{putRecipes: [Named]}} */ { putRecipes: [{ id }] }) =>
    go(address("recipe", { id })),
  );
  const save = () => write("mutation ($recipe: RecipeInput!) { putRecipes(recipes: [$recipe]) { id } }", { recipe });
  return h("div", "save", button("Save to the collection", save, "primary"), outcome);
}

import { here, remember } from "../address.js";
import { fill, h } from "../dom.js";
import { lookOf } from "../words.js";
import { choice } from "./controls.js";
import { legend, picture } from "./picture.js";
import { conceptsOf, linkPanes, reveal } from "./pointing.js";
import { load, notice } from "./state.js";
import { pieces } from "./text.js";

export const sheetFields = `id name url tags language ingredients { text heading } steps
  graph { svg concepts { id type text term sense kinds span { part index start end } reading { text } } }`;

const hint = "Point at a word or a node to find the other. ← and → move between the words.";

/**
 * A recipe's text and its graph, side by side.
 * @param {DrawnRecipe} recipe
 * @param {() => Promise<string>} drawEverything
 */
export function sheet(recipe, drawEverything) {
  const { concepts } = recipe.graph;
  const text = textPane(recipe);
  const caption = h("p", { class: "caption", "aria-live": "polite" }, hint);
  /** @type {number[]} */
  let marked = [];
  const showMarks = () => {
    for (const one of element.querySelectorAll("[data-concepts]")) {
      const isMarked = conceptsOf(one).some((i) => marked.includes(i));
      one.classList.toggle("matched", isMarked);
    }
    reveal(text, ".matched");
    reveal(graph.querySelector(".picture"), ".matched");
  };
  const graph = graphPane(recipe, drawEverything, showMarks);
  linkPanes(text, graph, (index) => fill(caption, describe(concepts[index ?? -1])));
  const element = h("div", "sheet", text, graph, caption);
  return {
    element,
    /** Makes some concepts stand out, in both panes. @param {number[]} indexes */
    mark(indexes) {
      marked = indexes;
      showMarks();
    },
  };
}

/** @param {ReadConcept | undefined} concept */
function describe(concept) {
  if (!concept) return hint;
  const kinds = concept.kinds.length > 0 && `, a kind of ${concept.kinds.slice(0, 4).join(", ")}`;
  return [h("strong", "", concept.reading?.text ?? concept.text), " · ", concept.type.toLowerCase().replace("_", " "), kinds];
}

/** @param {DrawnRecipe} recipe */
function textPane({ ingredients, steps, language, graph: { concepts } }) {
  /** @param {Span["part"]} part @param {string} line @param {number} index */
  const marked = (part, line, index) =>
    pieces(
      line,
      concepts.filter(({ span }) => span.part === part && span.index === index),
    ).map(({ text, over }) => {
      if (!over[0]) return text;
      return h(
        "span",
        { class: `word ${lookOf(over[0].type)}`, "data-concepts": over.map((c) => concepts.indexOf(c)).join(" ") },
        text,
      );
    });
  const lines = ingredients.map(({ text, heading }, i) =>
    h("li", { class: heading && "heading", "data-line": `INGREDIENT ${i}` }, marked("INGREDIENT", text, i)),
  );
  return h(
    "section",
    { class: "text", "aria-label": "Text" },
    lines.length > 0 && [h("h2", "eyebrow", "Ingredients"), h("ul", { lang: language }, lines)],
    steps.length > 0 && [
      h("h2", "eyebrow", "Steps"),
      h(
        "ol",
        { lang: language },
        steps.map((step, i) => h("li", { "data-line": `STEP ${i}` }, marked("STEP", step, i))),
      ),
    ],
  );
}

/** @param {DrawnRecipe} recipe @param {() => Promise<string>} drawEverything @param {() => void} ondraw */
function graphPane({ graph }, drawEverything, ondraw) {
  const pane = h("section", { class: "graph", "aria-label": "Flow graph" });
  if (graph.concepts.length === 0) return fill(pane, notice("There is no graph", "No food or action was found in this text."));
  const body = h("div", "canvas");
  /** @type {ReturnType<typeof picture> | undefined} */
  let shown;
  /** @param {string} detail */
  const draw = (detail) => {
    const content = async () => {
      const drawn = picture(detail ? await drawEverything() : graph.svg);
      setTimeout(() => {
        drawn.findFlow();
        ondraw();
      });
      shown = drawn;
      return [drawn.element, legend(Boolean(detail))];
    };
    fill(body, load("Drawing", content));
  };
  const detail = here().params.get("detail") === "all" ? "all" : "";
  draw(detail);
  const levels = choice(
    "Detail",
    [
      ["", "Foods and actions"],
      ["all", "Every concept"],
    ],
    detail,
    (value) => {
      remember("detail", value);
      draw(value);
    },
  );
  const zoom = h(
    "div",
    "choice",
    h("button", { type: "button", "aria-label": "Zoom out", onclick: () => shown?.zoom(-1) }, "−"),
    h("button", { type: "button", "aria-label": "Zoom in", onclick: () => shown?.zoom(1) }, "+"),
  );
  return fill(pane, h("div", "toolbar", levels, zoom), body);
}

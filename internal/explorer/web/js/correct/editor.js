import { address, here, remember } from "../address.js";
import { ask } from "../api.js";
import { button, fill, h } from "../dom.js";
import { conceptsOf } from "../parts/pointing.js";
import { arcForms } from "./arcs.js";
import { stateFields } from "./changes.js";
import { conceptForm, newConceptForm } from "./concept.js";
import { selectedSpan } from "./spans.js";
import { takeNews, writes } from "./writes.js";

/** What the editor needs beside a sheet's fields. They are asked for together, so that all are of one version. */
export const editorFields = `${stateFields} snapshot graph { everything: svg(everything: true) }`;

const enumsQuery = `{
  types: __type(name: "ConceptType") { ...values }
  modalities: __type(name: "Modality") { ...values }
  labels: __type(name: "ArcLabel") { ...values }
}
fragment values on __Type { enumValues { name description } }`;

/**
 * A panel that corrects whichever concept is picked in a sheet.
 * @param {EditedRecipe} recipe
 * @param {{element: HTMLElement, mark: (concepts: number[]) => void}} sheet
 */
export async function editor(recipe, sheet) {
  const { concepts } = recipe.graph;
  const pickedSpan = () => concepts[Number(here().params.get("concept") || -1)]?.span;
  const { outcome, correct, undo } = writes(recipe, pickedSpan);
  /** @type {Editing} */
  const editing = { recipe, enums: await ask(enumsQuery), correct };

  const body = h("div", "forms");
  /** @param {number | undefined} index @param {Span} [selected] */
  const pick = (index, selected) => {
    const concept = concepts[index ?? -1];
    remember("concept", concept ? String(index) : "");
    sheet.mark(index === undefined ? [] : [index]);
    if (!outcome.ariaBusy) fill(outcome);
    if (concept)
      fill(
        body,
        conceptForm(editing, concept),
        arcForms(editing, concept),
        button("Add a concept instead", () => pick(undefined), "small"),
      );
    else fill(body, opening(editing, selected));
  };
  listen(sheet.element, pick, () => body.querySelector("select")?.focus());
  const picked = here().params.get("concept");
  pick(picked ? Number(picked) : undefined);

  const done = h("a", { class: "button small", href: address("recipe", { id: recipe.id }) }, "Done");
  const panel = h("aside", { class: "editor card", tabindex: -1, "aria-label": "Corrections" });
  for (const part of [panel, sheet.element]) {
    part.addEventListener("keydown", (event) => {
      const typing = event.target instanceof HTMLInputElement;
      if (event.key === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey && !typing) undo?.();
    });
  }
  const news = takeNews(recipe.id);
  if (news) {
    fill(outcome, news);
    setTimeout(() => panel.focus({ preventScroll: true }));
  }
  const header = h("header", "", h("h2", "eyebrow", "Correct the graph"), undo && button("Undo", undo, "small"), done);
  return fill(panel, header, outcome, body);
}

/** @param {HTMLElement} sheet @param {(index: number | undefined, selected?: Span) => void} pick @param {() => void} enter */
function listen(sheet, pick, enter) {
  sheet.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    const selected = target.closest(".text") && selectedSpan();
    const [concept] = conceptsOf(target.closest("[data-concepts]"));
    const source = target.closest(".arc:has(.label)")?.getAttribute("data-ends")?.split(" ")[0];
    if (concept !== undefined) pick(concept);
    else if (selected) pick(undefined, selected);
    else if (source) pick(Number(source));
  });
  sheet.addEventListener("keydown", (event) => {
    const [concept] = conceptsOf(/** @type {Element} */ (event.target));
    if (event.key !== "Enter" || concept === undefined) return;
    event.preventDefault();
    pick(concept);
    enter();
  });
}

/** @param {Editing} editing @param {Span | undefined} selected */
function opening(editing, selected) {
  const { recipe, correct } = editing;
  const discard = () => correct("discardCorrections", { recipeId: ["ID!", recipe.id] });
  return [
    h("p", "quiet", "Click a word, a node or an arc to change it. Each change is saved at once, and outlasts a new parse."),
    newConceptForm(editing, selected),
    recipe.corrected &&
      h(
        "details",
        "",
        h("summary", "quiet", "Discard all corrections"),
        h("p", "quiet", "The text is parsed afresh."),
        button("Discard them", discard, "small"),
      ),
  ];
}

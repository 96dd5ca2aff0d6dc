import { address, go, here, remember } from "../address.js";
import { ask } from "../api.js";
import { button, fill, h } from "../dom.js";
import { conceptsOf } from "../parts/pointing.js";
import { writer } from "../parts/writer.js";
import { arcForms } from "./arcs.js";
import { conceptForm, newConceptForm } from "./concept.js";
import { selectedSpan } from "./spans.js";

const editorQuery = `query ($id: ID!) {
  recipe(id: $id) {
    corrected graph { concepts { modality } arcs { source { id } target { id } label incidental } }
  }
  types: __type(name: "ConceptType") { ...values }
  modalities: __type(name: "Modality") { ...values }
  labels: __type(name: "ArcLabel") { ...values }
}
fragment values on __Type { enumValues { name description } }`;

/**
 * A panel that corrects whichever concept is picked in a sheet.
 * @param {DrawnRecipe} recipe
 * @param {{element: HTMLElement, mark: (concepts: number[]) => void}} sheet
 */
export async function editor(recipe, sheet) {
  /** @type {EditorData} */
  const data = await ask(editorQuery, { id: recipe.id });
  const { concepts } = recipe.graph;
  /** @type {Span | undefined} */
  let kept;
  // Ids shift as concepts come and go, so the picked one is found again by its place.
  const { outcome, write } = writer((/** @type {{changed: DrawnRecipe}} */ { changed }) => {
    const index = changed.graph.concepts.findIndex(({ span }) => JSON.stringify(span) === JSON.stringify(kept));
    remember("concept", index < 0 ? "" : String(index));
    history.replaceState({ saved: true, scrolled: scrollY }, "");
    go(location.hash);
  });
  /** @type {Editing} */
  const editing = {
    recipe,
    data,
    correct(call, declarations, variables, span) {
      kept = span;
      write(
        `mutation (${declarations}) { changed: ${call} { graph { concepts { span { part index start end } } } } }`,
        variables,
      );
    },
  };

  const body = h("div", "forms");
  /** @param {number | undefined} index @param {Span} [selected] */
  const pick = (index, selected) => {
    const concept = concepts[index ?? -1];
    remember("concept", concept ? String(index) : "");
    sheet.mark(index === undefined ? [] : [index]);
    fill(outcome);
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
  if (history.state?.saved) {
    history.replaceState(null, "");
    fill(outcome, h("p", "saved", "✓ Saved"));
    setTimeout(() => panel.focus({ preventScroll: true }));
  }
  return fill(panel, h("header", "", h("h2", "eyebrow", "Correct the graph"), done), outcome, body);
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
  const { recipe, data, correct } = editing;
  const discard = () => correct("discardCorrections(recipeId: $id)", "$id: ID!", { id: recipe.id });
  return [
    h("p", "quiet", "Click a word, a node or an arc to change it. Each change is saved at once, and outlasts a new parse."),
    newConceptForm(editing, selected),
    data.recipe.corrected &&
      h(
        "details",
        "",
        h("summary", "quiet", "Discard all corrections"),
        h("p", "quiet", "The text is parsed afresh. This cannot be undone."),
        button("Discard them", discard, "small"),
      ),
  ];
}

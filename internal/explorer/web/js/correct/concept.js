import { button, h } from "../dom.js";
import { pill } from "../parts/controls.js";
import { lineName } from "../parts/text.js";
import { enumMenu, field, reject } from "./fields.js";
import { forget, form, rekey } from "./form.js";
import { lineOf, occurrences, overlap, spanKey, textOf } from "./spans.js";

/** How the keys of a concept's forms begin. @param {Named} recipe @param {Span} span */
export const formsOf = (recipe, span) => JSON.stringify([recipe.id, spanKey(span)]);

/** @param {Editing} editing @param {StateConcept} concept */
export function conceptForm({ recipe, enums, correct }, concept) {
  const { id, span } = concept;
  const type = enumMenu("type", enums.types, concept.type);
  const modality = enumMenu("modality", enums.modalities, concept.modality);
  const onlyHere = h("input", { type: "checkbox", name: "onlyHere" });
  const words = h("input", { name: "words", value: concept.text, required: true, autocomplete: "off" });
  const term = h("input", { name: "term", value: concept.sense ?? concept.term, required: true, autocomplete: "off" });
  const changed = (/** @type {HTMLInputElement} */ input) =>
    input.value === input.defaultValue ? undefined : input.value.trim();
  /** @param {() => void} saved */
  const save = (saved) => {
    const moved =
      changed(words) === undefined ? span : occurrences(recipe, span, words.value.trim()).find((at) => overlap(at, span));
    if (!moved) return reject(words, `Give words of the text that overlap “${concept.text}”.`);
    return correct(
      "changeConcept",
      {
        id: ["ID!", id],
        type: ["ConceptType", type.value === concept.type ? undefined : type.value],
        term: ["String", changed(term)],
        modality: ["Modality", modality.value],
        span: ["SpanInput", moved === span ? undefined : moved],
        onlyHere: ["Boolean!", onlyHere.checked],
      },
      moved,
      () => {
        saved();
        rekey(formsOf(recipe, span), formsOf(recipe, moved));
      },
    );
  };
  const remove = () => correct("removeConcept", { id: ["ID!", id] });
  return form(
    "concept",
    formsOf(recipe, span),
    save,
    h("h3", "", pill(concept.type, concept.text), " ", h("span", "quiet", lineName(span))),
    field("Type", type),
    field("Is", modality),
    field("Words", words),
    field("Means", term),
    ["FOOD", "TOOL"].includes(concept.type) && h("label", "tick quiet", onlyHere, "Only in this mention"),
    h("p", "actions", h("button", "button small primary", "Save"), button("Remove", remove, "small")),
  );
}

/** @param {Editing} editing @param {Span | undefined} selected */
export function newConceptForm({ recipe, enums, correct }, selected) {
  const keys = [...recipe.ingredients.map((_, i) => `INGREDIENT ${i}`), ...recipe.steps.map((_, i) => `STEP ${i}`)];
  const chosen = selected ? `${selected.part} ${selected.index}` : "STEP 0";
  const options = keys.map((value) => {
    const at = lineOf(value);
    const start = [...textOf(recipe, at)].slice(0, 40).join("");
    return h("option", { value, selected: value === chosen }, at.part === "STEP" ? `${at.index + 1}. ${start}` : start);
  });
  const line = h("select", { name: "line" }, options);
  const value = selected && [...textOf(recipe, selected)].slice(selected.start, selected.end).join("");
  const words = h("input", { name: "words", value, required: true, autocomplete: "off", placeholder: "Select or type them" });
  const type = enumMenu("type", enums.types, "FOOD");
  /** @param {() => void} saved */
  const add = (saved) => {
    const free = occurrences(recipe, lineOf(line.value), words.value.trim()).filter(
      (at) => !recipe.graph.concepts.some(({ span }) => overlap(at, span)),
    );
    const span = free.find((at) => selected && overlap(at, selected)) ?? free[0];
    if (!span) return reject(words, "Give words of that line that are in no concept yet.");
    return correct(
      "addConcept",
      { recipeId: ["ID!", recipe.id], span: ["SpanInput!", span], type: ["ConceptType!", type.value] },
      span,
      saved,
    );
  };
  const submit = h("p", "actions", h("button", "button small primary", "Add the concept"));
  const key = JSON.stringify([recipe.id, "new"]);
  if (selected) forget(key, "line", "words");
  return form(
    "new",
    key,
    add,
    h("h3", "", "Something was missed"),
    field("Line", line),
    field("Words", words),
    field("Type", type),
    submit,
  );
}

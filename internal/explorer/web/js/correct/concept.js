import { button, h } from "../dom.js";
import { pill } from "../parts/controls.js";
import { lineName } from "../parts/text.js";
import { enumMenu, field, form, reject } from "./fields.js";
import { lineOf, occurrences, overlap, textOf } from "./spans.js";

/** @param {Editing} editing @param {ReadConcept} concept */
export function conceptForm({ recipe, data, correct }, concept) {
  const { id, span } = concept;
  const type = enumMenu("type", data.types, concept.type);
  const given = data.recipe.graph.concepts[recipe.graph.concepts.indexOf(concept)];
  const modality = enumMenu("modality", data.modalities, given?.modality ?? "");
  const words = h("input", { name: "words", value: concept.text, required: true, autocomplete: "off" });
  const term = h("input", { name: "term", value: concept.sense ?? concept.term, required: true, autocomplete: "off" });
  const changed = (/** @type {HTMLInputElement} */ input) =>
    input.value === input.defaultValue ? undefined : input.value.trim();
  const save = () => {
    const moved =
      changed(words) === undefined ? span : occurrences(recipe, span, words.value.trim()).find((at) => overlap(at, span));
    if (!moved) return reject(words, `Give words of the text that overlap “${concept.text}”.`);
    return correct(
      "changeConcept(id: $id, type: $type, term: $term, modality: $modality, span: $span)",
      "$id: ID!, $type: ConceptType, $term: String, $modality: Modality, $span: SpanInput",
      {
        id,
        type: type.value === concept.type ? undefined : type.value,
        term: changed(term),
        modality: modality.value,
        span: moved === span ? undefined : moved,
      },
      moved,
    );
  };
  const remove = () => correct("removeConcept(id: $id)", "$id: ID!", { id });
  return form(
    "concept",
    save,
    h("h3", "", pill(concept.type, concept.text), " ", h("span", "quiet", lineName(span))),
    field("Type", type),
    field("Is", modality),
    field("Words", words),
    field("Means", term),
    h("p", "actions", h("button", "button small primary", "Save"), button("Remove", remove, "small")),
  );
}

/** @param {Editing} editing @param {Span | undefined} selected */
export function newConceptForm({ recipe, data, correct }, selected) {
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
  const type = enumMenu("type", data.types, "FOOD");
  const add = () => {
    const free = occurrences(recipe, lineOf(line.value), words.value.trim()).filter(
      (at) => !recipe.graph.concepts.some(({ span }) => overlap(at, span)),
    );
    const span = free.find((at) => selected && overlap(at, selected)) ?? free[0];
    if (!span) return reject(words, "Give words of that line that are in no concept yet.");
    return correct(
      "addConcept(recipeId: $id, span: $span, type: $type)",
      "$id: ID!, $span: SpanInput!, $type: ConceptType!",
      { id: recipe.id, span, type: type.value },
      span,
    );
  };
  const submit = h("p", "actions", h("button", "button small primary", "Add the concept"));
  return form(
    "new",
    add,
    h("h3", "", "Something was missed"),
    field("Line", line),
    field("Words", words),
    field("Type", type),
    submit,
  );
}

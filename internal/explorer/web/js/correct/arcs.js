import { button, h } from "../dom.js";
import { lineName } from "../parts/text.js";
import { enumMenu, field, form } from "./fields.js";

/** A form for each arc that leaves a concept, and one for a further arc. @param {Editing} editing @param {ReadConcept} concept */
export function arcForms(editing, concept) {
  const arcs = editing.data.recipe.graph.arcs.filter(({ source }) => source.id === concept.id);
  return h(
    "section",
    "arcs",
    h("h3", "", "Flows into"),
    arcs.length === 0 && h("p", "quiet", "Nothing: this is the finished dish."),
    arcs.map((arc) => arcForm(editing, concept, arc)),
    h("details", "", h("summary", "quiet", "Add an arc"), arcForm(editing, concept, undefined)),
  );
}

/** @param {Editing} editing @param {ReadConcept} source @param {Arc | undefined} arc */
function arcForm({ recipe, data, correct }, source, arc) {
  const old = arc?.target.id;
  const others = recipe.graph.concepts.filter((concept) => concept !== source);
  const groups = [...Map.groupBy(others, ({ span }) => lineName(span))].map(([label, concepts]) => {
    const options = concepts.map(({ id, text }) => h("option", { value: id, selected: id === old }, text));
    return h("optgroup", { label }, options);
  });
  const target = h("select", { name: "target", required: true }, !arc && h("option", { value: "" }, "Choose…"), groups);
  const label = enumMenu("label", data.labels, arc?.label ?? "TARGET");
  const incidental = h("input", { type: "checkbox", checked: arc?.incidental });
  const save = () =>
    correct(
      "putArc(source: $source, target: $target, label: $label, incidental: $incidental, insteadOf: $old)",
      "$source: ID!, $target: ID!, $label: ArcLabel!, $incidental: Boolean!, $old: ID",
      {
        source: source.id,
        target: target.value,
        label: label.value,
        incidental: incidental.checked,
        old: old === target.value ? undefined : old,
      },
      source.span,
    );
  const remove = () =>
    correct("removeArc(source: $source, target: $old)", "$source: ID!, $old: ID!", { source: source.id, old }, source.span);
  return form(
    "",
    save,
    field("Into", target),
    field("As its", label),
    h("label", "tick quiet", incidental, "No food flows along it"),
    h(
      "p",
      "actions",
      h("button", "button small", arc ? "Save the arc" : "Add the arc"),
      arc && button("Remove", remove, "small"),
    ),
  );
}

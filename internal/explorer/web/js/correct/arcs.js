import { button, h } from "../dom.js";
import { lineName } from "../parts/text.js";
import { formsOf } from "./concept.js";
import { enumMenu, field } from "./fields.js";
import { form, isPending } from "./form.js";
import { spanKey } from "./spans.js";

/** A form for each arc that leaves a concept, and one for a further arc. @param {Editing} editing @param {StateConcept} concept */
export function arcForms(editing, concept) {
  const arcs = editing.recipe.graph.arcs.filter(({ source }) => source.id === concept.id);
  const further = arcForm(editing, concept, undefined);
  const open = isPending(keyOf(editing.recipe, concept, undefined));
  return h(
    "section",
    "arcs",
    h("h3", "", "Flows into"),
    arcs.length === 0 && h("p", "quiet", "Nothing: this is the finished dish."),
    arcs.map((arc) => arcForm(editing, concept, arc)),
    h("details", { open }, h("summary", "quiet", "Add an arc"), further),
  );
}

/** @param {RecipeState} recipe @param {StateConcept} source @param {StateConcept | undefined} target */
const keyOf = (recipe, source, target) => `${formsOf(recipe, source.span)}arc ${target ? spanKey(target.span) : "new"}`;

/** What a concept usually is to the action that it flows into. @type {Record<string, string>} */
const usualLabels = { FOOD: "TARGET", ACTION: "TARGET", TOOL: "TOOL_COMPLEMENT" };

/** @param {Editing} editing @param {StateConcept} source @param {Arc | undefined} arc */
function arcForm({ recipe, enums, correct }, source, arc) {
  const others = recipe.graph.concepts.filter((concept) => concept !== source);
  const old = others.find(({ id }) => id === arc?.target.id);
  const groups = [...Map.groupBy(others, ({ span }) => lineName(span))].map(([label, concepts]) => {
    const options = concepts.map((other) => h("option", { value: spanKey(other.span), selected: other === old }, other.text));
    return h("optgroup", { label }, options);
  });
  const target = h("select", { name: "target", required: true }, !arc && h("option", { value: "" }, "Choose…"), groups);
  const chosen = () => others.find(({ span }) => spanKey(span) === target.value);
  const label = enumMenu("label", enums.labels, arc?.label ?? "TARGET");
  const incidental = h("input", { type: "checkbox", name: "incidental", checked: arc?.incidental });
  if (arc?.incidental) {
    // A dotted arc is mostly the parser's way to say that it found none. Whoever mends it means the food to flow.
    const follow = () => (incidental.checked = chosen() === old && label.value === arc.label);
    target.addEventListener("input", () => {
      if (label.value === "MODIFIER" && chosen() !== old) label.value = usualLabels[source.type] ?? label.value;
      follow();
    });
    label.addEventListener("input", follow);
  }
  /** @param {() => void} saved */
  const save = (saved) =>
    correct(
      "putArc",
      {
        source: ["ID!", source.id],
        target: ["ID!", chosen()?.id],
        label: ["ArcLabel!", label.value],
        incidental: ["Boolean!", incidental.checked],
        insteadOf: ["ID", chosen() === old ? undefined : old?.id],
      },
      source.span,
      saved,
    );
  const remove = () => correct("removeArc", { source: ["ID!", source.id], target: ["ID!", old?.id] }, source.span);
  return form(
    "",
    keyOf(recipe, source, old),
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

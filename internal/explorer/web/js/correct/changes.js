import { askAfresh } from "../api.js";
import { h } from "../dom.js";
import { lineName } from "../parts/text.js";
import { enumWords } from "./fields.js";
import { spanKey } from "./spans.js";

/** All that two versions of a recipe are compared by. */
export const stateFields = `id version name url tags language parsedBy corrected ingredients { text heading } steps graph {
  concepts { id type text term sense modality corrected span { part index start end }
    duration(unit: MINUTES) { min max } temperature(unit: CELSIUS) { min max } }
  arcs { source { id } target { id } label incidental corrected } }`;

/** The recipe as it is stored now. @param {string} id */
export async function stateOf(id) {
  /** @type {{recipe: RecipeState | null}} */
  const { recipe } = await askAfresh(`query ($id: ID!) { recipe(id: $id) { ${stateFields} } }`, { id });
  return recipe;
}

/** Warns that what was typed earlier is about another version. @param {RecipeState} before @param {RecipeState} now */
export const staleReport = (before, now) =>
  h("div", "conflict", h("p", "remark", "The recipe has changed since you began to type:"), changeList(before, now));

/** Says why a write was refused. @param {RecipeState} before @param {RecipeState} now @param {boolean} unanswered */
export function conflictReport(before, now, unanswered) {
  const lead = unanswered
    ? "This try changed nothing, since the recipe had already changed, perhaps by your first try:"
    : "Nothing was changed, since the recipe had been changed elsewhere:";
  return h(
    "div",
    "conflict",
    h("p", "remark", lead),
    changeList(before, now),
    h("p", "quiet", "This page now has that version."),
  );
}

/** @param {RecipeState} before @param {RecipeState} after */
export function changeList(before, after) {
  const most = 8;
  const lines = changes(before, after);
  const items = lines.slice(0, most).map((line) => h("li", "", line));
  return h("ul", "changes", items, lines.length > most && h("li", "", `and ${lines.length - most} more`));
}

/** @param {RecipeState} before @param {RecipeState} after */
function changes(before, after) {
  if (before.version === after.version) return ["It is as it was."];
  const text = [
    ...listChanges("ingredient", ...both(before, after, (r) => r.ingredients.map((line) => line.text))),
    ...listChanges("step", before.steps, after.steps),
  ];
  const all = [
    before.name !== after.name && `The name is now “${after.name}”.`,
    before.url !== after.url && (after.url ? `The address is now ${after.url}` : "The address was removed."),
    ...listChanges("tag", before.tags, after.tags),
    before.corrected && !after.corrected && "It has no corrections now.",
    ...(text.length > 0 ? text : graphChanges(before, after)),
  ].filter((line) => line !== false);
  return all.length > 0 ? all : ["Only details differ, such as what is confirmed."];
}

/** @template T @param {RecipeState} a @param {RecipeState} b @param {(recipe: RecipeState) => T} of @returns {[T, T]} */
const both = (a, b, of) => [of(a), of(b)];

/** @param {string} noun @param {string[]} before @param {string[]} after */
function listChanges(noun, before, after) {
  const lines = [
    ...before.filter((line) => !after.includes(line)).map((line) => `The ${noun} “${line}” was removed.`),
    ...after.filter((line) => !before.includes(line)).map((line) => `The ${noun} “${line}” was added.`),
  ];
  return lines.length > 0 || JSON.stringify(before) === JSON.stringify(after) ? lines : [`The ${noun}s were rearranged.`];
}

/** Concepts are matched by their words' places, as their ids shift. @param {RecipeState} before @param {RecipeState} after */
function graphChanges(before, after) {
  const [was, is] = both(before, after, (r) => new Map(r.graph.concepts.map((concept) => [spanKey(concept.span), concept])));
  const [had, has] = both(before, after, arcsOf);
  const remains = (/** @type {Joined} */ { from, to }) => is.has(spanKey(from.span)) && is.has(spanKey(to.span));
  return [
    ...[...was].filter(([key]) => !is.has(key)).map(([, concept]) => `${named(concept)} was removed.`),
    ...[...is].flatMap(([key, concept]) => conceptChanges(was.get(key), concept).map((change) => `${named(concept)} ${change}.`)),
    ...[...had]
      .filter(([key, arc]) => !has.has(key) && remains(arc))
      .map(([, { from, to }]) => `${named(from)} no longer leads to “${to.text}”.`),
    ...[...has].flatMap(([key, arc]) => arcChange(had.get(key), arc) ?? []),
  ];
}

/** @param {StateConcept} concept */
const named = ({ text, span }) => `“${text}” (${lineName(span).toLowerCase()})`;

/** @param {StateConcept | undefined} old @param {StateConcept} now */
function conceptChanges(old, now) {
  if (!old) return [`was added as ${enumWords(now.type)}`];
  const [time, heat] = [amount(now.duration, "min"), amount(now.temperature, "°C")];
  const meaning = now.sense ?? now.term;
  const found = [
    old.type !== now.type && `now has the type ${enumWords(now.type)}`,
    (old.sense ?? old.term) !== meaning && `now means ${meaning}`,
    old.modality !== now.modality && `is now ${enumWords(now.modality)}`,
    now.type === "ACTION" && amount(old.duration, "min") !== time && (time ? `now takes ${time}` : "now has no time"),
    now.type === "ACTION" && amount(old.temperature, "°C") !== heat && (heat ? `is now at ${heat}` : "now has no temperature"),
  ].filter((change) => change !== false);
  return found.length === 0 && now.corrected && !old.corrected ? ["was confirmed"] : found;
}

/** @param {Amount | null} range @param {string} unit */
const amount = (range, unit) =>
  range && `${[...new Set([range.min, range.max].map((value) => Math.round(value * 10) / 10))].join(" to ")} ${unit}`;

/** @typedef {Arc & {from: StateConcept, to: StateConcept}} Joined */

/** @param {RecipeState} recipe @returns {Map<string, Joined>} */
function arcsOf({ graph }) {
  const concepts = new Map(graph.concepts.map((concept) => [concept.id, concept]));
  return new Map(
    graph.arcs.flatMap((arc) => {
      const [from, to] = [concepts.get(arc.source.id), concepts.get(arc.target.id)];
      return from && to ? [[`${spanKey(from.span)} ${spanKey(to.span)}`, { ...arc, from, to }]] : [];
    }),
  );
}

/** @param {Joined | undefined} old @param {Joined} now */
function arcChange(old, { from, to, label, incidental, corrected }) {
  if (old?.label === label && old.incidental === incidental)
    return corrected && !old.corrected ? `The arc from ${named(from)} to “${to.text}” was confirmed.` : undefined;
  return incidental
    ? `${named(from)} now has a dotted arc to “${to.text}”, which searches do not follow.`
    : `${named(from)} now flows into “${to.text}”, as its ${enumWords(label)}.`;
}

import { go, remember } from "../address.js";
import { mutate } from "../api.js";
import { h } from "../dom.js";
import { writer } from "../parts/writer.js";
import { changeList, conflictReport, stateFields, stateOf } from "./changes.js";
import { spanKey } from "./spans.js";

/** By recipe, the corrections made since the page was loaded: the graph before each, and the version after.
 * @type {Map<string, {snapshot: string, version: string}[]>} */
const histories = new Map();

/** What came of the last write, for the view that follows it. @type {{id: string, report: Child} | undefined} */
let news;

/** Gives that once. @param {string} id */
export function takeNews(id) {
  const report = news?.id === id ? news.report : undefined;
  news = undefined;
  return report;
}

/** Every write names the version that the page shows, and then the view is shown anew.
 * @param {EditedRecipe} recipe @param {() => Span | undefined} pickedSpan */
export function writes(recipe, pickedSpan) {
  const earlier = histories.get(recipe.id) ?? [];
  histories.set(recipe.id, earlier);
  /** Ids shift as concepts come and go, so the picked one is found again by its place.
   * @param {RecipeState | null} now @param {Span | undefined} span @param {Child} report */
  const show = (now, span, report) => {
    if (!outcome.isConnected) return;
    const index = now?.graph.concepts.findIndex((concept) => span && spanKey(concept.span) === spanKey(span)) ?? -1;
    remember("concept", index < 0 ? "" : String(index));
    news = { id: recipe.id, report };
    history.replaceState({ scrolled: scrollY }, "");
    go(location.hash);
  };
  const { outcome, write } = writer(async (_, unanswered) => {
    const now = await stateOf(recipe.id);
    return void show(now, pickedSpan(), now && conflictReport(recipe, now, unanswered));
  });
  /** @param {string} mutation @param {Arguments} given @param {(now: RecipeState) => void} done */
  const send = (mutation, given, done) => {
    const all = Object.entries({ ...given, ifVersion: ["ID", recipe.version] });
    const query = `mutation (${all.map(([name, [type]]) => `$${name}: ${type}`)}) {
      now: ${mutation}(${all.map(([name]) => `${name}: $${name}`)}) { ${stateFields} } }`;
    write(async () => {
      /** @type {{now: RecipeState}} */
      const { now } = await mutate(query, Object.fromEntries(all.map(([name, [, value]]) => [name, value])));
      return void done(now);
    });
  };
  /** @param {string} title @param {RecipeState} now */
  const report = (title, now) => [h("p", "saved", title), changeList(recipe, now)];
  /** @type {Editing["correct"]} */
  const correct = (mutation, given, span, saved) => {
    const from = pickedSpan();
    send(mutation, given, (now) => {
      saved?.();
      if (now.version !== recipe.version) earlier.push({ snapshot: recipe.snapshot, version: now.version });
      // Another concept may have been picked meanwhile.
      show(now, pickedSpan() === from ? span : pickedSpan(), report("✓ Saved", now));
    });
  };
  const last = earlier.at(-1);
  const undo = () =>
    send("restoreGraph", { recipeId: ["ID!", recipe.id], snapshot: ["String!", last?.snapshot] }, (now) => {
      earlier.pop();
      show(now, pickedSpan(), report("✓ Undone", now));
    });
  // Once someone else has changed the recipe, going back would undo their work too.
  return { outcome, correct, undo: last?.version === recipe.version ? undo : undefined };
}

import { h } from "../dom.js";
import { nameOf } from "../words.js";
import { pill } from "./controls.js";
import { lineName, textOrder } from "./text.js";

/** @typedef {{a: ReadConcept | null, b: ReadConcept | null}} Row */

/** A table of two recipes' actions, each beside its counterpart. @param {Comparison} comparison @param {Named} a @param {Named} b */
export function alignment(comparison, a, b) {
  const differing = Object.entries({
    "other time": comparison.durationDifferences,
    "other heat": comparison.temperatureDifferences,
    "other order": comparison.reorderings.flatMap(({ first, second }) => [first, second]),
  });
  const body = rows(comparison).map((row, i, all) => {
    const paired = row.a && row.b;
    const notes = differing
      .filter(([, pairs]) => pairs.some((pair) => pair.a.id === row.a?.id))
      .map(([note]) => h("span", "badge", note));
    const tie = paired ? [h("span", { class: "tie", role: "img", "aria-label": "matches" }), notes] : null;
    // One action may do the job of several.
    const differs = (/** @type {Row | undefined} */ other) => !row.b || other?.b?.id !== row.b.id;
    const run = [...all.slice(i + 1), undefined].findIndex(differs) + 1;
    return h("tr", paired ? "paired" : "", cell(row.a), h("td", "between", tie), differs(all[i - 1]) && cell(row.b, run));
  });
  const head = h("tr", "", h("th", { scope: "col" }, nameOf(a)), h("td", "between"), h("th", { scope: "col" }, nameOf(b)));
  return h("table", "alignment", h("thead", "", head), h("tbody", "", body));
}

/** Keeps a's order, and puts what only b does after what b did just before. @param {Comparison} comparison */
function rows({ actions, onlyInB }) {
  /** @type {Row[]} */
  const all = actions.filter(({ a, b }) => a.reading || b?.reading).sort((x, y) => textOrder(x.a.span, y.a.span));
  for (const b of onlyInB.toSorted((x, y) => textOrder(x.span, y.span))) {
    let after = -1;
    for (const [i, row] of all.entries()) {
      const latest = all[after]?.b;
      if (row.b && textOrder(row.b.span, b.span) <= 0 && (!latest || textOrder(latest.span, row.b.span) <= 0)) after = i;
    }
    all.splice(after + 1, 0, { a: null, b });
  }
  return all;
}

/** @param {ReadConcept | null} action */
function cell(action, rowspan = 1) {
  if (!action) return h("td", "absent", "no counterpart");
  const texts = (/** @type {string[]} */ ...roles) =>
    (action.reading?.arguments ?? []).filter(({ role }) => roles.includes(role)).map(({ text }) => text.replaceAll(" + ", ", "));
  return h(
    "td",
    { rowspan },
    h("span", "where", lineName(action.span)),
    pill("ACTION", /\p{Script=Latin}/u.test(action.text) ? action.term : action.text),
    " ",
    texts("WHAT", "WITH").join(", "),
    " ",
    h("strong", "", texts("FOR", "AT").join(" · ")),
  );
}

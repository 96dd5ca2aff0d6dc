import { h } from "../dom.js";
import { counted, number, percent } from "../words.js";
import { meter } from "./controls.js";

const nothing = () => h("p", "quiet", "These recipes have none.");

/** @param {Count[]} counts @param {(name: string) => string} link */
export function barChart(counts, link) {
  const most = counts[0]?.recipeCount ?? 1;
  const bars = counts.map(({ name, recipeCount, share }) => {
    const attributes = { href: link(name), title: counted(recipeCount, "recipe") };
    return h("li", "", h("a", attributes, h("span", "", name), meter(recipeCount / most), h("span", "quiet", percent(share))));
  });
  return bars.length > 0 ? h("ol", "bars", bars) : nothing();
}

/** @param {Spread} spread @param {string} unit @param {(from: number, to: number | null) => string} link */
export function histogram({ bins, count, median }, unit, link) {
  if (median === null) return nothing();
  const most = Math.max(...bins.map((bin) => bin.count));
  const bars = bins.map(({ label, from, to, count }) =>
    h("li", "", h("a", { href: link(from, to) }, h("span", "", label), meter(count / most), h("span", "quiet", number(count)))),
  );
  return [
    h("p", "quiet", `The median of ${counted(count, "action")} is ${number(Math.round(median))} ${unit}.`),
    h("ol", "bars bins", bars),
  ];
}

const mostActions = 11;

/** A table of how often one action follows another. @param {Transitions} transitions @param {(from: string, to: string) => string} link */
export function heatMap({ nodes, edges }, link) {
  const byUse = nodes.toSorted((a, b) => b.recipeCount - a.recipeCount);
  const names = byUse.slice(0, mostActions).map(({ id }) => id);
  if (names.length === 0) return nothing();
  const most = Math.max(...edges.map((edge) => edge.recipeCount));
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  /** @param {string} from @param {string} to */
  const cell = (from, to) => {
    const count = edges.find(({ source, target }) => source === from && target === to)?.recipeCount;
    if (!count) return h("td");
    const label = `${from}, then ${to}: ${counted(count, "recipe")}`;
    return h(
      "td",
      "",
      h(
        "a",
        { href: link(from, to), title: label, "aria-label": label, "--share": Math.sqrt(count / most) },
        compact.format(count),
      ),
    );
  };
  const head = h(
    "tr",
    "",
    h("td", "quiet", "then →"),
    names.map((name) => h("th", { scope: "col" }, name)),
  );
  const rows = names.map((from) =>
    h(
      "tr",
      "",
      h("th", { scope: "row" }, from),
      names.map((to) => cell(from, to)),
    ),
  );
  return h("div", "scrolls", h("table", "heat", h("thead", "", head), h("tbody", "", rows)));
}

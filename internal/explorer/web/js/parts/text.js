/**
 * Cuts a line at the edges of its concepts, which may overlap. Spans count code points.
 * @template {Pick<Marked, "span">} C
 * @param {string} line
 * @param {C[]} concepts Those in the line.
 * @returns {{text: string, over: C[]}[]} With the shortest concept over each piece first.
 */
export function pieces(line, concepts) {
  const points = [...line];
  const edges = [...new Set([0, points.length, ...concepts.flatMap(({ span }) => [span.start, span.end])])].sort((a, b) => a - b);
  const length = (/** @type {C} */ { span }) => span.end - span.start;
  return edges.slice(0, -1).map((start, i) => ({
    text: points.slice(start, edges[i + 1]).join(""),
    over: concepts.filter(({ span }) => span.start <= start && start < span.end).sort((a, b) => length(a) - length(b)),
  }));
}

/** @param {Marked["span"]} a @param {Marked["span"]} b */
export function textOrder(a, b) {
  return a.part.localeCompare(b.part) || a.index - b.index || a.start - b.start;
}

/** Names the line that a span lies in. @param {Marked["span"]} span */
export const lineName = (span) => (span.part === "STEP" ? `Step ${span.index + 1}` : "Ingredients");

/** @param {Recipe} recipe @param {Pick<Span, "part" | "index">} line */
export const textOf = (recipe, { part, index }) =>
  (part === "STEP" ? recipe.steps[index] : recipe.ingredients[index]?.text) ?? "";

/** @param {Span} a @param {Span} b */
export const overlap = (a, b) => a.part === b.part && a.index === b.index && a.start < b.end && b.start < a.end;

/** @param {Span} span */
export const spanKey = ({ part, index, start, end }) => [part, index, start, end].join(" ");

/** Every place in a line where some words stand. @param {Recipe} recipe @param {Pick<Span, "part" | "index">} line @param {string} words */
export function occurrences(recipe, { part, index }, words) {
  const text = textOf(recipe, { part, index });
  /** @type {Span[]} */
  const found = [];
  for (let at = text.indexOf(words); words && at >= 0; at = text.indexOf(words, at + 1)) {
    const start = [...text.slice(0, at)].length;
    found.push({ part, index, start, end: start + [...words].length });
  }
  return found;
}

/** The words that are selected within one line of the text. @returns {Span | undefined} */
export function selectedSpan() {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  const line = range?.startContainer.parentElement?.closest("[data-line]");
  const words = range?.toString() ?? "";
  if (!range || !line?.contains(range.endContainer) || !words.trim()) return undefined;
  const before = new Range();
  before.setStart(line, 0);
  before.setEnd(range.startContainer, range.startOffset);
  const start = [...before.toString()].length + words.length - words.trimStart().length;
  return { ...lineOf(line.getAttribute("data-line") ?? ""), start, end: start + [...words.trim()].length };
}

/** Reads a line's key, such as "STEP 0". @param {string} key */
export function lineOf(key) {
  const [part, index] = key.split(" ");
  return { part: /** @type {Span["part"]} */ (part), index: Number(index) };
}

/** A text that is being tried. Its file's name hints at the format, and names a recipe that has no name.
 * @typedef {{text: string, fileName: string}} Source */

/** The draft outlasts the view, so that Back finds it. */
export const draft = {
  text: "",
  fileName: "",
  /** Whether any of the text was typed or pasted, and so exists nowhere else. */
  isOwn: false,
  /** The user's own texts that an example or a file took the place of. @type {Source[]} */
  replaced: [],
};

/** The last text that was read from a file, which Ctrl-Z may bring back. @type {Source | undefined} */
let lastOfFile;

/** @returns {Source} */
export const source = () => ({ text: draft.text, fileName: draft.fileName });

/** Puts an example or a file in the draft's place. @param {Source} next */
export function replace(next) {
  if (draft.isOwn && draft.text.trim() && draft.text !== next.text) draft.replaced.push(source());
  Object.assign(draft, next, { isOwn: false });
}

/** Swaps the draft for the text that it replaced. */
export function bringBack() {
  const earlier = draft.replaced.pop();
  if (!earlier) return;
  if (draft.isOwn && draft.text.trim()) draft.replaced.unshift(source());
  Object.assign(draft, earlier, { isOwn: true });
}

/** Takes what the user typed or pasted. Once most of a file's text is replaced, it is no longer that file. @param {string} text */
export function edit(text) {
  if (draft.fileName && 2 * unchanged(draft.text, text) < draft.text.length) {
    lastOfFile = source();
    draft.fileName = "";
  } else if (text === lastOfFile?.text) draft.fileName = lastOfFile.fileName;
  Object.assign(draft, { text, isOwn: true });
}

/** How much two texts share at their two ends. @param {string} a @param {string} b */
function unchanged(a, b) {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head + tail;
}

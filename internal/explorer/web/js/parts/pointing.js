/** The indexes of the concepts that a word or a node stands for. @param {Element | null | undefined} element */
export const conceptsOf = (element) => (element?.getAttribute("data-concepts")?.match(/\d+/g) ?? []).map(Number);

/**
 * Lights a word's node when it is pointed at or has the focus, and the reverse.
 * @param {HTMLElement} text The pane with the words.
 * @param {HTMLElement} graph The pane with the nodes.
 * @param {(concept: number | undefined) => void} onpoint
 */
export function linkPanes(text, graph, onpoint) {
  /** @param {Event} event */
  const point = ({ target, currentTarget, type }) => {
    const pointed = target instanceof Element && type !== "focusout" ? target.closest("[data-concepts]") : null;
    const concepts = conceptsOf(pointed);
    for (const pane of [text, graph]) {
      for (const element of pane.querySelectorAll("[data-concepts]")) {
        element.classList.toggle(
          "lit",
          conceptsOf(element).some((concept) => concepts.includes(concept)),
        );
      }
    }
    reveal(currentTarget === text ? graph.querySelector(".picture") : text);
    onpoint(concepts[0]);
  };
  for (const pane of [text, graph]) {
    for (const type of ["pointerover", "focusin", "focusout", "click"]) pane.addEventListener(type, point);
  }
  rove(text);
}

/** Scrolls a pane, and never the page, to show what is lit. @param {Element | null} pane */
export function reveal(pane, selector = ".lit") {
  if (!pane) return;
  const frame = pane.getBoundingClientRect();
  const boxes = [...pane.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());
  const seen = (/** @type {DOMRect} */ box) =>
    box.top >= frame.top && box.bottom <= frame.bottom && box.left >= frame.left && box.right <= frame.right;
  const [box] = boxes;
  if (!box || boxes.some(seen)) return;
  pane.scrollBy((box.left + box.right - frame.left - frame.right) / 2, (box.top + box.bottom - frame.top - frame.bottom) / 2);
}

/** Makes the words one tab stop, with the arrow keys to move among them. @param {HTMLElement} text */
function rove(text) {
  const words = /** @type {HTMLElement[]} */ ([...text.querySelectorAll("[data-concepts]")]);
  for (const word of words) word.tabIndex = word === words[0] ? 0 : -1;
  text.addEventListener("keydown", ({ key, target, altKey }) => {
    const at = words.indexOf(/** @type {HTMLElement} */ (target));
    const next = words[at + (key === "ArrowRight" ? 1 : -1)];
    if (!next || altKey || !["ArrowLeft", "ArrowRight"].includes(key)) return;
    for (const word of words) word.tabIndex = word === next ? 0 : -1;
    next.focus();
  });
}

import { h } from "../dom.js";

// The page's one way from a string to elements. It takes only the server's drawings, in which recipe text is escaped.
const rules = { createHTML: (/** @type {string} */ svg) => svg };
const policy = window.trustedTypes?.createPolicy("drawing", rules) ?? rules;

const smallestFit = 0.8;
const zoomStep = 1.25;

/** Shows one of the server's drawings, as wide as there is room for while it stays legible. @param {string} source */
export function picture(source) {
  const svg = document.adoptNode(new DOMParser().parseFromString(policy.createHTML(source), "image/svg+xml").documentElement);
  const width = Number(svg.getAttribute("width"));
  Object.assign(svg, { role: "img", ariaLabel: "Flow graph" });
  const element = h(
    "div",
    { class: "picture", tabindex: 0, "--width": `${width}px`, "--least": `${width * smallestFit}px` },
    svg,
  );
  panByDragging(element);
  return {
    element,
    /** Scrolls sideways to where the first actions are. */
    findFlow() {
      const frame = element.getBoundingClientRect();
      const boxes = [...svg.querySelectorAll(".node.action")].map((node) => node.getBoundingClientRect());
      const first = boxes.filter(({ top }) => top < frame.bottom).sort((a, b) => a.right - b.right);
      const middle = first[first.length >> 1];
      if (middle) element.scrollBy({ left: middle.right - frame.left - frame.width * 0.75, behavior: "instant" });
    },
    /** @param {1 | -1} direction */
    zoom(direction) {
      const wanted = svg.getBoundingClientRect().width * zoomStep ** direction;
      const next = `${Math.min(Math.max(wanted, width / 5), width * 2.5)}px`;
      element.style.setProperty("--width", next);
      element.style.setProperty("--least", next);
    },
  };
}

/** Fingers and wheels scroll by themselves. @param {HTMLElement} pane */
function panByDragging(pane) {
  pane.addEventListener("pointermove", ({ pointerType, buttons, movementX, movementY, target }) => {
    const onDrawing = target instanceof SVGElement;
    if (pointerType === "mouse" && buttons === 1 && onDrawing)
      pane.scrollBy({ left: -movementX, top: -movementY, behavior: "instant" });
  });
}

/** @param {boolean} everything */
export function legend(everything) {
  const types = everything ? ["food", "action", "tool", "detail"] : ["food", "action"];
  return h(
    "p",
    "legend",
    types.map((type) => h("span", `pill ${type}`, type)),
    h("span", "line doubtful", "doubtful"),
    h("span", "line incidental", "no food flows"),
  );
}

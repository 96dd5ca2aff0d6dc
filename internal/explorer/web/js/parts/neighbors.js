import { address } from "../address.js";
import { fill, h } from "../dom.js";
import { nameOf, percent } from "../words.js";
import { choice, meter } from "./controls.js";
import { load } from "./state.js";

export const neighborFields = "similar(first: 6, aspect: $aspect) { similarity recipe { id name } reasons(first: 3) { text } }";

/**
 * The recipes that are like one.
 * @param {(aspect: string) => Promise<Neighbor[]>} find
 * @param {string} [id] That of a stored recipe, which can be compared with them.
 */
export function neighbors(find, id) {
  const body = h("div");
  /** @param {string} aspect */
  const show = (aspect) => {
    const content = async () => {
      const items = (await find(aspect)).map((neighbor) => item(neighbor, id));
      return items.length > 0 ? h("ol", "", items) : h("p", "quiet", "No stored recipe is like this one.");
    };
    fill(body, load("Looking", content));
  };
  show("BOTH");
  const aspects = choice(
    "Alike in",
    [
      ["BOTH", "Both"],
      ["PROCESS", "Process"],
      ["INGREDIENTS", "Foods"],
    ],
    "BOTH",
    show,
  );
  return h("aside", "neighbors", h("h2", "eyebrow", "Similar recipes"), aspects, body);
}

/** @param {Neighbor} neighbor @param {string} [id] */
function item({ recipe, similarity, reasons }, id) {
  const compare = { href: address("compare", { a: id, b: recipe.id }), "aria-label": `Compare with ${nameOf(recipe)}` };
  return h(
    "li",
    "",
    h("h3", "", h("a", { href: address("recipe", { id: recipe.id }) }, nameOf(recipe))),
    h("p", "quiet", reasons.map(({ text }) => text).join(" · ")),
    h("p", "measure", meter(similarity), percent(similarity), id && h("a", compare, "Compare")),
  );
}

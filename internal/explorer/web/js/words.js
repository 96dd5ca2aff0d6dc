/** @param {number} n */
export const number = (n) => n.toLocaleString("en");

/** @param {number} n @param {string} noun */
export const counted = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @param {number} share */
export const percent = (share) => (share > 0 && share < 0.005 ? "<1%" : `${Math.round(share * 100)}%`);

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {{name: string}} recipe */
export const nameOf = (recipe) => recipe.name.trim() || "Untitled recipe";

/** The class that colours a type of concept. @param {string} type */
export const lookOf = (type) => (["FOOD", "TOOL", "ACTION"].includes(type) ? type.toLowerCase() : "detail");

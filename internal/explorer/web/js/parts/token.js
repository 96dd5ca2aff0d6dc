import { access } from "../api.js";
import { h } from "../dom.js";

/** Asks for the server's token. @param {string} doing What needs it. @param {() => unknown} retry */
export function tokenForm(doing, retry) {
  const input = h("input", { type: "password", autocomplete: "off", pattern: "[ -~]+", required: true, "aria-label": "Token" });
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    access.token = input.value.trim();
    retry();
  };
  return [
    h("p", "remark", access.token ? "That is not this server's token." : `${doing} needs this server's token, RECIPEFLOW_TOKEN.`),
    h("form", { class: "actions", onsubmit }, input, h("button", "button", "Go on")),
  ];
}

import { ApiError, mutate } from "../api.js";
import { fill, h } from "../dom.js";
import { capital } from "../words.js";
import { failure } from "./state.js";
import { tokenForm } from "./token.js";

/**
 * Sends mutations, and shows in `outcome` why one failed. It asks for the token only once the server has.
 * @template Data
 * @param {(data: Data) => unknown} done
 */
export function writer(done) {
  const outcome = h("div", { class: "outcome", role: "alert" });
  /** @param {string} query @param {object} variables */
  async function write(query, variables) {
    if (outcome.ariaBusy) return;
    outcome.ariaBusy = "true";
    fill(outcome, h("p", "quiet", "Saving…"));
    try {
      const data = await mutate(query, variables);
      if (outcome.isConnected) done(data);
    } catch (error) {
      fill(
        outcome,
        explain(error, () => write(query, variables)),
      );
      outcome.scrollIntoView({ block: "nearest" });
      outcome.querySelector("input")?.focus();
    }
    outcome.ariaBusy = null;
  }
  return { outcome, write };
}

/** @param {unknown} error @param {() => unknown} retry */
function explain(error, retry) {
  if (!(error instanceof ApiError)) return failure(error, retry);
  if (/^(BAD_|FORBIDDEN|NOT_FOUND)/.test(error.details.code ?? "")) return h("p", "remark", `${capital(error.message)}.`);
  return error.details.code === "UNAUTHENTICATED" ? tokenForm("Saving", retry) : failure(error, retry);
}

import { ApiError } from "../api.js";
import { fill, h } from "../dom.js";
import { capital } from "../words.js";
import { failure } from "./state.js";
import { tokenForm } from "./token.js";

/**
 * Runs writes one at a time, and shows in `outcome` why one failed. It asks for the token only once the server has.
 * @param {(error: ApiError, unanswered: boolean) => Promise<Child>} onconflict Told whether an earlier try may have been saved.
 */
export function writer(onconflict) {
  const outcome = h("div", { class: "outcome", role: "alert" });
  /** @param {() => Promise<Child>} send Runs again for each try, and gives what to show. @param {boolean} [unanswered] */
  async function write(send, unanswered = false) {
    if (outcome.ariaBusy) return;
    outcome.ariaBusy = "true";
    fill(outcome, h("p", "quiet", "Saving…"));
    /** @param {unknown} error */
    const conflicting = (error) => {
      if (codeOf(error) !== "CONFLICT") throw error;
      return onconflict(/** @type {ApiError} */ (error), unanswered);
    };
    try {
      fill(outcome, await send().catch(conflicting));
    } catch (error) {
      const retry = () => write(send, unanswered || codeOf(error) !== "UNAUTHENTICATED");
      fill(outcome, explain(error, retry));
      outcome.scrollIntoView({ block: "nearest" });
      outcome.querySelector("input")?.focus();
    }
    outcome.ariaBusy = null;
  }
  return { outcome, write };
}

/** @param {unknown} error */
const codeOf = (error) => (error instanceof ApiError && error.details.code) || "";

/** @param {unknown} error @param {() => unknown} retry */
function explain(error, retry) {
  if (error instanceof ApiError && /^(BAD_|FORBIDDEN|NOT_FOUND|RECIPE_|UNSUPPORTED_|LIMIT_)/.test(codeOf(error)))
    return h("p", "remark", `${capital(error.message)}.`);
  return codeOf(error) === "UNAUTHENTICATED" ? tokenForm("Saving", retry) : failure(error, retry);
}

import { ApiError, askAfresh } from "../api.js";

const largestFile = 2 << 20;

/**
 * Reads a file as text. The server decodes it, so that it is read as an import would read it.
 * @param {File} file
 * @returns {Promise<{text?: string, remark?: string}>} With no text, the remark says why.
 */
export async function readFile(file) {
  if (file.size > largestFile)
    return { remark: `${file.name} is larger than ${largestFile >> 20} MB. Use recipeflow import for it.` };
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return { remark: `${file.name} cannot be read. If it is a folder, use recipeflow import.` };
  const base64 = btoa(Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(""));
  try {
    /** @type {{decodeFile: {text: string, remark: string | null}}} */
    const { decodeFile } = await askAfresh("query ($base64: String!) { decodeFile(base64: $base64) { text remark } }", {
      base64,
    });
    return { text: decodeFile.text, remark: decodeFile.remark ? `${file.name}: ${decodeFile.remark}.` : undefined };
  } catch (error) {
    return error instanceof ApiError ? { remark: `${file.name}: ${error.message}.` } : {};
  }
}

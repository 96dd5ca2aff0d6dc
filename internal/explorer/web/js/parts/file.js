export const largestFile = 2 << 20;

/**
 * Reads a file as text: by its byte-order mark, or else as UTF-8, Shift JIS or Windows-1252.
 * @param {File} file
 * @returns {Promise<{text?: string, remark?: string}>} With no text, the remark says why.
 */
export async function readFile(file) {
  const instead = "Use recipeflow import for it.";
  if (file.size > largestFile) return { remark: `${file.name} is larger than ${largestFile >> 20} MB. ${instead}` };
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return { remark: `${file.name} cannot be read. If it is a folder, use recipeflow import.` };
  const bytes = new Uint8Array(buffer);
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  if (!marked && bytes.includes(0)) return { remark: `${file.name} is not plain text. ${instead}` };
  try {
    const text = new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
    return text.includes("\0") ? { remark: `${file.name} is not plain text. ${instead}` } : { text };
  } catch {
    const japanese = new TextDecoder("shift_jis").decode(bytes);
    if (/[ぁ-ん]{2}/.test(japanese) && !japanese.includes("\uFFFD")) return { text: japanese };
    return {
      text: new TextDecoder("windows-1252").decode(bytes),
      remark: `${file.name} is not UTF-8, so it was read as Windows-1252. Check its accents.`,
    };
  }
}

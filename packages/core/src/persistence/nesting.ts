import { exceedsLimit, limitError } from "../limits.js";

/** Refuses a JSON text that nests too deeply, without the cost of parsing it. */
export function checkNesting(text: string): void {
  const marks = /[[\]{}"]|\\./g;
  let depth = 0;
  let isInString = false;
  for (const [mark] of text.matchAll(marks)) {
    if (mark === '"') isInString = !isInString;
    if (isInString) continue;
    if (mark === "[" || mark === "{") checkDepth(++depth);
    if (mark === "]" || mark === "}") depth--;
  }
}

export function checkDepth(depth: number): void {
  if (!exceedsLimit("nesting", depth)) return;
  const remedy = "Use fewer steps within steps, and no state that contains itself.";
  throw limitError("nesting", `The model nests at least ${depth} levels deep`, remedy);
}

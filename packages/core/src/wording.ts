import { isPlainObject } from "./plain-object.js";

const LONGEST_QUOTE = 60;

/** The most names that a message lists. */
export const LONGEST_LIST = 12;

/** A value as it should appear in a message: quoted if it is text, and cut if it is long. */
export function quote(value: unknown): string {
  const text = spell(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function spell(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date && Number.isNaN(value.getTime())) return "an invalid Date";
  if (!Array.isArray(value) && !isPlainObject(value)) {
    const kind = value.constructor?.name || "object";
    return `${/^[aeio]/i.test(kind) ? "an" : "a"} ${kind}`;
  }
  try {
    return JSON.stringify(value);
  } catch {
    return "an object";
  }
}

/** `a, b or c`. */
export function joinWords(words: readonly string[], conjunction: "and" | "or"): string {
  if (words.length <= 1) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** `"a", "b" and "c"`, with the tail of a long list counted. */
export function quoteNames(names: readonly string[], conjunction: "and" | "or" = "and"): string {
  const shown = names.slice(0, LONGEST_LIST).map((name) => JSON.stringify(name));
  const hidden = names.length - shown.length;
  return joinWords(hidden > 0 ? [...shown, `${hidden} more`] : shown, conjunction);
}

/** `1 row`, `2 rows`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

import { element, type Markup } from "../markup.js";

export const FONT_SIZE = 12;

/** There is no font to measure without a DOM. These widths, in ems, err on the wide side. */
const USUAL_WIDTH = 0.58;
const WIDE_WIDTH = 1.05;
const WIDE_LETTER = /[MW@%\u2E80-\u{1FAFF}]/u;

export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const letter of text) ems += WIDE_LETTER.test(letter) ? WIDE_WIDTH : USUAL_WIDTH;
  return ems * size;
}

/** Takes out the middle, since long names and settings tend to differ at their ends. */
export function shorten(text: string, width: number, size = FONT_SIZE): string {
  const share = width / textWidth(text, size);
  if (share >= 1) return text;
  const letters = [...text];
  const half = Math.max(1, Math.floor((letters.length * share - 1) / 2));
  return [...letters.slice(0, half), "…", ...letters.slice(-half)].join("");
}

export function label(text: string, x: number, y: number, anchor?: "middle" | "end"): Markup {
  return element("text", { x, y, "text-anchor": anchor }, text);
}

// Names and quoted text, as Python writes them.

export const IDENTIFIER = /[\p{ID_Start}_]\p{ID_Continue}*/u;

const ESCAPE = /\\(x\p{AHex}{2}|u\p{AHex}{4}|U00(?:0\p{AHex}|10)\p{AHex}{4}|.)/gsu;
const ESCAPED_CHARACTERS = new Map([
  ["\\", "\\"],
  ["'", "'"],
  ['"', '"'],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
]);

/** The text that a quoted literal stands for. An unknown escape keeps its backslash. */
export function readLiteral(literal: string): string {
  const body = literal.slice(1, -1);
  if (!body.includes("\\")) return body;
  return body.replaceAll(ESCAPE, (whole, code: string) => {
    if (/^[xuU]./.test(code)) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
    return ESCAPED_CHARACTERS.get(code) ?? whole;
  });
}

/** Text in single quotes, which `readLiteral` gives back whatever it holds. */
export function writeLiteral(text: string): string {
  const hexEscape = (control: string): string =>
    `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `'${text.replaceAll(/['\\]/g, "\\$&").replaceAll(/\p{Cc}/gu, hexEscape)}'`;
}

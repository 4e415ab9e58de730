/** Besides the usual words: `\N` of database dumps, and the lone point of SAS, Stata and FRED. */
const MISSING = /^(?:#?n\/?a|n\.a\.|nan|nat|null|<na>|#nv|\\n|[$€£]? *[-–—]+ *€?|\.{1,3}|\?)?$/i;
/** The errors of spreadsheets, such as `#DIV/0!` and `#NAME?`, in any language. */
const SHEET_ERROR = /^(?:#[¡¿]?[\p{Lu}/0_]+[!?]|#{3,}|#[NН]\/[DBД])$/u;

export function isMissing(cell: string): boolean {
  if (isDigit(cell.charCodeAt(cell.length - 1))) return false;
  return MISSING.test(cell) || SHEET_ERROR.test(cell);
}

export function startsWithDigit(cell: string): boolean {
  return isDigit(cell.charCodeAt(0));
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

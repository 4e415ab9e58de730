/** Besides the usual words: `\N` of database dumps, and the lone point of SAS, Stata and FRED. */
const MISSING = /^(?:#?n\/?a|n\.a\.|nan|nat|null|<na>|#nv|\\n|[$€£]? *[-–—]+ *€?|\.{1,3}|\?)?$/i;

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

export function startsWithDigit(cell: string): boolean {
  const code = cell.charCodeAt(0);
  return code >= 0x30 && code <= 0x39;
}

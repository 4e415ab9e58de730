import { ForesailError } from "@foresail/core";
import { withoutComments } from "./json/parse-json.js";

export type BinaryFormat = "xlsx" | "parquet" | "arrow";

/** How files begin, one character for each byte. An Arrow stream has only its marker to show. */
const SIGNATURES: readonly [string, BinaryFormat][] = [
  ["PK\x03\x04", "xlsx"],
  ["PAR1\x15", "parquet"],
  ["ARROW1\0", "arrow"],
  ["\xff\xff\xff\xff", "arrow"],
];

/** Microsoft's older container, which holds both xls workbooks and encrypted xlsx ones. */
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";

/** Not every bracket: a CSV header may be `[Date],[Sales]`. */
const JSON_START = /^\s*(?:\{\s*["'}]|\[\s*(?:[{["\]]|-?[\d.]+\s*,))/;
/** One line closes a value, and the next opens another with no comma between. */
const TWO_JSON_LINES = /^\s*[{[][^\r\n]*[}\]][ \t]*[\r\n]\s*[{[]/;

const SAMPLE_CHARACTERS = 4096;

export function findBinaryFormat(bytes: Uint8Array): BinaryFormat | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  if (head.startsWith(COMPOUND_FILE)) {
    throw new ForesailError(
      "UNSUPPORTED",
      "The file is an old xls workbook, or an encrypted one. Save it as xlsx with no password, or as CSV.",
    );
  }
  return SIGNATURES.find(([start]) => head.startsWith(start))?.[1];
}

export function findTextFormat(text: string): "csv" | "json" | "jsonl" {
  if (!JSON_START.test(withoutComments(text.slice(0, SAMPLE_CHARACTERS)))) return "csv";
  return TWO_JSON_LINES.test(withoutComments(text)) ? "jsonl" : "json";
}

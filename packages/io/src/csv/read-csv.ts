import { ForesailError } from "@foresail/core";
import { collectWarnings, quote } from "@foresail/core/internal";
import { checkOptions } from "../check-options.js";
import { withStatedDates } from "../columns/stated-dates.js";
import { typeColumns } from "../columns/type-columns.js";
import type { ReadResult } from "../read-result.js";
import { findTable } from "../sheet/find-table.js";
import { textColumns } from "../sheet/text-columns.js";
import { decodeTable, rejectEncodingOfText } from "../text/decode-table.js";
import { CSV_OPTIONS, type CsvOptions } from "./csv-options.js";
import { CsvSheet } from "./csv-sheet.js";
import { findDelimiter } from "./find-delimiter.js";
import { rejectRaggedRows } from "./reject-ragged.js";

/** The first line by which Excel is told the delimiter. */
const SEP_LINE = /^"?sep=([^"\r\n])"?.*/i;
const CODE_FENCE = /^```\w*$/gm;
const POINTED_DATE = /^\d\d?\.\d\d?\.\d{4}/;
const FILE_NAME = /^[^\n\r]+\.(?:csv|tsv|txt|xlsx|jsonl?|parquet|arrow)$/i;
const JSON_OR_MARKUP = /^\s*(?:\[\s*[{[]|\{\s*"|<(?:\?xml|!doctype|html|table))/i;

/**
 * Reads the table in a CSV file, however it was saved. Numbers come as a Float64Array with NaN for
 * missing values; times, booleans and text come as lists with null. Where the file can be read
 * in two ways, the error's `option` names the option that settles it.
 */
export function readCsv(input: string | Uint8Array, options: CsvOptions = {}): ReadResult {
  const checked = checkOptions(CSV_OPTIONS, options);
  const { value, warnings } = collectWarnings(() => readColumns(input, checked));
  return { columns: value, warnings };
}

function readColumns(input: string | Uint8Array, options: CsvOptions): ReadResult["columns"] {
  rejectEncodingOfText(input, options.encoding);
  const text = tidy(typeof input === "string" ? input : decodeTable(input, options.encoding));
  if (JSON_OR_MARKUP.test(text)) {
    const reason = "The file holds JSON, HTML or XML, not CSV. Save the table as CSV.";
    throw new ForesailError("UNSUPPORTED", reason);
  }
  if (typeof input === "string" && FILE_NAME.test(input)) {
    const reason = `${quote(input)} is the name of a file. Pass its contents, as readFileSync gives them.`;
    throw new ForesailError("INVALID_DATA", reason);
  }
  const delimiter = options.delimiter ?? SEP_LINE.exec(text)?.[1] ?? findDelimiter(text);
  const table = findTable(new CsvSheet(text.replace(SEP_LINE, ""), delimiter));
  rejectRaggedRows(table, delimiter);

  const { dateFormat } = options;
  const texts = textColumns(table, options.labels);
  const columns = dateFormat === undefined ? texts : withStatedDates(texts, dateFormat);
  // Semicolons, and dates with points, are the custom where the decimal mark is a comma.
  const hasPointedDates = texts.some((column) => POINTED_DATE.test(column.at(0) ?? ""));
  const expectsPoint = delimiter === "," || (delimiter !== ";" && !hasPointedDates);
  return typeColumns(columns, { ...options, expectsPoint });
}

/** Evens out what differs between systems. Every line keeps its number. */
function tidy(text: string): string {
  // Normalizing copies the whole text, and changes nothing within Latin-1.
  const composed = /[\u0100-\uffff]/.test(text) ? text.normalize("NFC") : text;
  const tidied = composed
    .replaceAll(/\r(?!\n)/g, "\n")
    .replaceAll("\0", "")
    .replaceAll("\ufeff", "");
  return tidied.includes("```") ? tidied.replaceAll(CODE_FENCE, "") : tidied;
}

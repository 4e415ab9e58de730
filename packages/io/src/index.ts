export type { CsvOptions } from "./csv/csv-options.js";
export { readCsv } from "./csv/read-csv.js";
export { writeCsv } from "./csv/write-csv.js";
export type { ReadResult } from "./read-result.js";
export { decodeText } from "./text/decode-text.js";

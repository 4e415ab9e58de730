export type { CsvOptions } from "./csv/csv-options.js";
export { readCsv } from "./csv/read-csv.js";
export { writeCsv } from "./csv/write-csv.js";
export type { ReadFormat, ReadOptions } from "./read-options.js";
export type { ReadResult } from "./read-result.js";
export { readTable } from "./read-table.js";
export { decodeText } from "./text/decode-text.js";
export { type WriteFormat, type WriteOptions, writeTable } from "./write-table.js";

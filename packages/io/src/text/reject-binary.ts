import { ForesailError } from "@foresail/core";

const EXPORT_IT = "Save the table as CSV.";
const UNPACK_IT = "Unpack it first.";

/** How files of other formats begin, one character for each byte. */
const SIGNATURES = [
  { start: "PK\x03\x04", format: "an xlsx workbook or a zip archive", remedy: EXPORT_IT },
  { start: "\xd0\xcf\x11\xe0", format: "an xls workbook", remedy: EXPORT_IT },
  { start: "PAR1\x15", format: "a Parquet file", remedy: EXPORT_IT },
  { start: "ARROW1\0", format: "an Arrow file", remedy: EXPORT_IT },
  { start: "SQLite format 3\0", format: "a SQLite database", remedy: EXPORT_IT },
  { start: "%PDF-", format: "a PDF document", remedy: EXPORT_IT },
  { start: "\x1f\x8b", format: "a gzip archive", remedy: UNPACK_IT },
  { start: "\x28\xb5\x2f\xfd", format: "a Zstandard archive", remedy: UNPACK_IT },
  { start: "\xff\xfe\0\0", format: "in UTF-32", remedy: "Save it as UTF-8." },
  { start: "\0\0\xfe\xff", format: "in UTF-32", remedy: "Save it as UTF-8." },
];

const SAMPLE_BYTES = 1024;
/** Random bytes have twice this share of the codes 1 to 8 and 14 to 25, and text has none. */
const MOST_CONTROL_CODES = 0.04;

export function rejectKnownFormats(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const known = SIGNATURES.find(({ start }) => head.startsWith(start));
  if (known) {
    const reason = `The file is ${known.format}, which cannot be read as text. ${known.remedy}`;
    throw new ForesailError("UNSUPPORTED", reason);
  }
}

/** For encodings that extend ASCII. UTF-16 uses these bytes in ordinary letters. */
export function rejectControlCodes(bytes: Uint8Array): void {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const codes = sample.filter((byte) => (byte >= 1 && byte <= 8) || (byte >= 14 && byte <= 25));
  if (codes.length > sample.length * MOST_CONTROL_CODES) {
    throw new ForesailError("UNSUPPORTED", `The file holds binary data, not text. ${EXPORT_IT}`);
  }
}

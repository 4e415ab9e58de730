import type { ColumnMetaData, FileMetaData, SchemaElement } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { checkUnpackedSize } from "../stored/size-limits.js";
import { checkRuns, checkSizes, type Page } from "./check-runs.js";
import { checkCodec } from "./codecs.js";

/**
 * Applies the size limit to the pages of some flat columns. Their own headers are read, since
 * those decide what is allocated, whatever the footer says.
 */
export function checkPages(
  bytes: Uint8Array,
  { row_groups: groups, num_rows: rows }: FileMetaData,
  columns: readonly SchemaElement[],
): void {
  if (groups.reduce((sum, group) => sum + group.num_rows, 0n) !== rows) {
    throw new Error("its counts of rows disagree");
  }
  const byName = new Map(columns.map((column) => [column.name, column]));
  const pages = groups.flatMap((group) =>
    group.columns.flatMap(({ meta_data: chunk }) => {
      const column = chunk && byName.get(chunk.path_in_schema[0]);
      if (!column) return [];
      checkCodec(chunk.codec);
      const isNullable = column.repetition_type !== "REQUIRED";
      const found = pagesOf(bytes, chunk, Number(group.num_rows));
      return found.map((page) => ({ ...page, chunk, isNullable }));
    }),
  );
  const size = pages.reduce((sum, { header }) => sum + header.uncompressed_page_size, 0);
  checkUnpackedSize("The file", size);
  for (const page of pages) checkRuns(page);
}

type BarePage = Pick<Page, "header" | "bytes">;

/** The pages of one column in one group of rows. */
function pagesOf(bytes: Uint8Array, chunk: ColumnMetaData, rows: number): BarePage[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const reader = { view, offset: Number(chunk.dictionary_page_offset || chunk.data_page_offset) };
  const pages: BarePage[] = [];
  let values = 0;
  while (values < rows) {
    const header = parquetHeader(reader);
    const { compressed_page_size: packed, uncompressed_page_size: unpacked } = header;
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const entries = header.dictionary_page_header?.num_values ?? 0;
    checkSizes([packed, unpacked, count, 8 * unpacked - entries]);
    pages.push({ header, bytes: bytes.subarray(reader.offset, reader.offset + packed) });
    reader.offset += packed;
    values += count;
  }
  if (values !== rows) throw new Error("a column has the wrong length");
  return pages;
}

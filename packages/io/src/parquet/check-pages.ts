import { ForesailError } from "@foresail/core";
import type { ColumnMetaData, FileMetaData } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { checkUnpackedSize } from "../stored/size-limits.js";

const CODECS = ["UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD"];

/**
 * Applies the size limit to the pages of some flat columns. Their own headers are read, since
 * those decide what is allocated, whatever the footer says.
 */
export function checkPages(bytes: Uint8Array, metadata: FileMetaData, names: string[]): void {
  const wanted = new Set(names);
  let rows = 0;
  let unpackedBytes = 0;
  for (const group of metadata.row_groups) {
    rows += Number(group.num_rows);
    for (const { meta_data: chunk } of group.columns) {
      if (!chunk || !wanted.has(chunk.path_in_schema[0])) continue;
      if (!CODECS.includes(chunk.codec)) throw unknownCodec(chunk.codec);
      unpackedBytes += measureChunk(bytes, chunk, Number(group.num_rows));
      checkUnpackedSize("The file", unpackedBytes);
    }
  }
  if (rows !== Number(metadata.num_rows)) throw new Error("its counts of rows disagree");
}

/** The unpacked size of one column in one group of rows. */
function measureChunk(bytes: Uint8Array, chunk: ColumnMetaData, rows: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const reader = { view, offset: Number(chunk.dictionary_page_offset || chunk.data_page_offset) };
  let size = 0;
  let values = 0;
  while (values < rows) {
    const header = parquetHeader(reader);
    const { compressed_page_size: packed, uncompressed_page_size: unpacked } = header;
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const entries = header.dictionary_page_header?.num_values ?? 0;
    if (![packed, unpacked, count, unpacked - entries].every((amount) => amount >= 0)) {
      throw new Error("a page has an impossible size");
    }
    reader.offset += packed;
    size += unpacked;
    values += count;
  }
  if (values !== rows) throw new Error("a column has the wrong length");
  return size;
}

function unknownCodec(codec: string): ForesailError {
  const reason = `The Parquet file is compressed with ${codec}. Save it with snappy, gzip or zstd.`;
  return new ForesailError("UNSUPPORTED", reason);
}

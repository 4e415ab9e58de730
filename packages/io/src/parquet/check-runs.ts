import type { ColumnMetaData, DataReader, Encoding, PageHeader } from "hyparquet";
import { decompressPage } from "hyparquet/src/datapage.js";
import { readRleBitPackedHybrid } from "hyparquet/src/encoding.js";
import { compressors } from "./codecs.js";

/** A page of a flat column, still packed. */
export interface Page {
  readonly header: PageHeader;
  readonly bytes: Uint8Array;
  readonly chunk: ColumnMetaData;
  readonly isNullable: boolean;
}

/**
 * Decodes the run-length parts of a page on trial. hyparquet writes out a run however long it is,
 * so that a few wrong bytes would end the process by filling its memory.
 */
export function checkRuns({ header, bytes, chunk, isNullable }: Page): void {
  const { data_page_header: first, data_page_header_v2: second } = header;
  const unpack = (packed: Uint8Array, size: number): DataReader =>
    readerOf(decompressPage(packed, size, chunk.codec, compressors));

  if (header.type === "DATA_PAGE" && first) {
    const reader = unpack(bytes, header.uncompressed_page_size);
    const levels = isNullable ? readRuns(reader, 1, first.num_values) : [];
    const count = first.num_values - levels.filter((level) => level !== 1).length;
    if (hasRuns(first.encoding)) checkValues(reader, count, chunk.type === "BOOLEAN");
  } else if (header.type === "DATA_PAGE_V2" && second) {
    const start = second.repetition_levels_byte_length;
    const end = start + second.definition_levels_byte_length;
    checkSizes([start, end - start, second.num_nulls]);
    if (isNullable) readRuns(readerOf(bytes.subarray(start)), 1, second.num_values, end - start);
    const count = second.num_values - second.num_nulls;
    if (count === 0 || !hasRuns(second.encoding)) return;
    const values = bytes.subarray(end);
    const size = header.uncompressed_page_size - end;
    const reader = second.is_compressed === false ? readerOf(values) : unpack(values, size);
    checkValues(reader, count, second.encoding === "RLE");
  }
}

/** A damaged header may have anything in place of a size, or nothing. */
export function checkSizes(sizes: readonly number[]): void {
  if (sizes.every((size) => Number.isInteger(size) && size >= 0)) return;
  throw new Error("a page has an impossible size");
}

function hasRuns(encoding: Encoding): boolean {
  return encoding === "RLE" || encoding.endsWith("_DICTIONARY");
}

/** Booleans come after their length in bytes, and positions in a dictionary after their width. */
function checkValues(reader: DataReader, count: number, areBooleans: boolean): void {
  if (areBooleans) readRuns(reader, 1, count);
  else {
    const width = reader.view.getUint8(reader.offset++);
    // With a width of 0, the runs may be left out.
    if (width > 0 || reader.offset < reader.view.byteLength) readRuns(reader, width, count, 0);
  }
}

function readRuns(reader: DataReader, width: number, count: number, length?: number): number[] {
  // Writing past the end of this list throws.
  const values = Object.preventExtensions(new Array<number>(count).fill(0));
  readRleBitPackedHybrid(reader, width, values, length);
  return values;
}

function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength), offset: 0 };
}

import { checkShape } from "../stored/size-limits.js";
import { FlatTable } from "./flat-table.js";

// The numbers of fields are those of Message.fbs, Schema.fbs and File.fbs in Arrow's format.
const MESSAGE = { kind: 1, header: 2, bodyLength: 3, metadata: 4 };
const KINDS = { schema: 1, dictionary: 2, records: 3 };
const SCHEMA = { fields: 1, metadata: 2 };
const FIELD = { type: 2, details: 3, children: 5, metadata: 6 };
const UNION = { type: 14, ids: 1 };
const BATCH = { rows: 0, nodes: 1, buffers: 2, variadicCounts: 4 };
const FOOTER = { schema: 1, dictionaries: 2, batches: 3, metadata: 4 };
const DICTIONARY_DATA = 1;

const CONTINUATION = -1;
const FILE_MARK = "ARROW1";

/**
 * Applies the limits to what a file or stream says of itself. It also checks that every list fits
 * in its message: Flechette takes their lengths on trust, and one wrong byte can fill the memory.
 */
export function checkMetadata(bytes: Uint8Array): void {
  const size = { rows: 0, columns: 0 };
  if (isMarked(bytes, 0)) {
    const end = bytes.length - FILE_MARK.length - 4;
    if (!isMarked(bytes, end + 4)) throw new Error("its footer is missing");
    const length = viewOf(bytes, end, 4).getUint32(0, true);
    const footer = new FlatTable(viewOf(bytes, end - length, length), 0);
    footer.tables(FOOTER.metadata);
    checkSchema(footer.table(FOOTER.schema), size);
    for (const field of [FOOTER.dictionaries, FOOTER.batches]) {
      for (const start of footer.leadingLongs(field, 24)) checkMessage(bytes, start, size);
    }
  } else {
    for (let at = 0; at < bytes.length; ) at = checkMessage(bytes, at, size);
  }
}

interface Size {
  rows: number;
  columns: number;
}

/** Returns where the next message starts. */
function checkMessage(bytes: Uint8Array, at: number, size: Size): number {
  const integerAt = (position: number): number => viewOf(bytes, position, 4).getInt32(0, true);
  const start = at + (integerAt(at) === CONTINUATION ? 8 : 4);
  const length = integerAt(start - 4);
  if (length === 0) return bytes.length;

  const message = new FlatTable(viewOf(bytes, start, length), 0);
  const header = message.table(MESSAGE.header);
  const kind = message.byte(MESSAGE.kind);
  message.tables(MESSAGE.metadata);
  if (kind === KINDS.schema) checkSchema(header, size);
  else if (kind === KINDS.dictionary) checkBatch(header?.table(DICTIONARY_DATA));
  else size.rows += checkBatch(header);
  checkShape("The file", size.rows, size.columns);
  return start + length + message.long(MESSAGE.bodyLength);
}

function checkSchema(schema: FlatTable | undefined, size: Size): void {
  if (!schema) throw new Error("its schema is missing");
  schema.tables(SCHEMA.metadata);
  const fields = schema.tables(SCHEMA.fields);
  // The list grows as it is walked, until it holds the nested fields too.
  for (const field of fields) {
    checkShape("The file", 0, fields.length);
    field.tables(FIELD.metadata);
    if (field.byte(FIELD.type) === UNION.type) field.table(FIELD.details)?.tables(UNION.ids);
    fields.push(...field.tables(FIELD.children));
  }
  size.columns = fields.length;
}

/** Returns its number of rows. */
function checkBatch(batch: FlatTable | undefined): number {
  if (!batch) throw new Error("a batch is missing");
  const buffers = batch.leadingLongs(BATCH.buffers, 16);
  if (batch.leadingLongs(BATCH.variadicCounts, 8).some((count) => count > buffers.length)) {
    throw new Error("a batch lacks buffers");
  }
  const rows = batch.long(BATCH.rows);
  const [firstLength = rows] = batch.leadingLongs(BATCH.nodes, 16);
  if (firstLength !== rows) throw new Error("a batch has the wrong length");
  checkShape("The file", rows, 1);
  return rows;
}

function isMarked(bytes: Uint8Array, at: number): boolean {
  return String.fromCharCode(...bytes.subarray(at, at + FILE_MARK.length)) === FILE_MARK;
}

function viewOf(bytes: Uint8Array, start: number, length: number): DataView {
  if (start < 0 || start + length > bytes.length) throw new Error("a message runs past the end");
  return new DataView(bytes.buffer, bytes.byteOffset + start, length);
}

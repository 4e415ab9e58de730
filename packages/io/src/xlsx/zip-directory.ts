// Offsets are those of PKWARE's APPNOTE.TXT, sections 4.3 and 4.5.3.

/** One file in a zip archive. */
export interface ZipEntry {
  readonly packed: Uint8Array;
  readonly isDeflated: boolean;
  readonly isEncrypted: boolean;
  /** The unpacked size that the archive claims. */
  readonly size: number;
  readonly checksum: number;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_RECORD = 0x02014b50;
/** A field with this value has its true one in the Zip64 extension. */
const OVERFLOWED = 0xffffffff;
const ZIP64_EXTENSION = 1;

/** The files of an archive, by path in lower case. */
export function listZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const entries = new Map<string, ZipEntry>();
  for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_RECORD; ) {
    const nameEnd = at + 46 + short(at + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    const fields = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
    const [size, packedSize, header] = widened(fields, view, nameEnd);
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.set(path.replaceAll("\\", "/").toLowerCase(), {
      packed: bytes.subarray(start, start + packedSize),
      isDeflated: short(at + 10) !== 0,
      isEncrypted: (short(at + 8) & 1) === 1,
      size,
      checksum: view.getUint32(at + 16, true),
    });
    at = nameEnd + short(at + 30) + short(at + 32);
  }
  if (entries.size === 0) throw new Error("its list of parts is empty");
  return entries;
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (end >= 20 && view.getUint32(end, true) !== END_RECORD) end--;
  if (end < 20) throw new Error("its list of parts is missing");
  if (view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  const zip64End = Number(view.getBigUint64(end - 12, true));
  return Number(view.getBigUint64(zip64End + 48, true));
}

function widened(fields: number[], view: DataView, extensions: number): number[] {
  if (!fields.includes(OVERFLOWED)) return fields;
  let at = extensions;
  while (view.getUint16(at, true) !== ZIP64_EXTENSION) at += 4 + view.getUint16(at + 2, true);
  let count = 0;
  return fields.map((field) =>
    field === OVERFLOWED ? Number(view.getBigUint64(at + 4 + 8 * count++, true)) : field,
  );
}

import { ForesailError } from "@foresail/core";
import { Inflate } from "fflate";
import { Parser } from "saxen";
import { checkUnpackedSize } from "../stored/size-limits.js";
import { listZip, type ZipEntry } from "./zip-directory.js";

export type Attributes = Partial<Record<string, string>>;

/** Receives the elements of a document, named without their prefixes. */
export interface XmlVisitor {
  /** Sees all the bytes, piece by piece, before any is parsed, and may refuse them by throwing. */
  preview?(bytes: Uint8Array): void;
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands between the last tag and this one. */
  close?(name: string, text: string): void;
}

/** Deflate packs a thousand to one at most, so a step unpacks to no more than 8 MB. */
const STEP_BYTES = 8192;
/** Far more than the 32,767 characters that a cell can hold. */
const LONGEST_RUN_WITHOUT_TAGS = 1_000_000;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** A zip archive of XML documents. Each is streamed, so that none is ever in memory whole. */
export class XmlArchive {
  readonly #entries: Map<string, ZipEntry>;
  #unpackedBytes = 0;

  constructor(bytes: Uint8Array) {
    this.#entries = listZip(bytes);
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  visit(path: string, visitor: XmlVisitor): void {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw new Error(`${path} is missing`);
    if (entry.isEncrypted) {
      throw new ForesailError("UNSUPPORTED", "The file is encrypted. Save it with no password.");
    }
    this.#unpackedBytes += entry.size;
    checkUnpackedSize("The workbook", this.#unpackedBytes);
    // Unpacking is far quicker than parsing, so what is too large is found first.
    unpack(entry, (chunk) => visitor.preview?.(chunk));

    let checksum = 0;
    let sinceLastTag = 0;
    const parser = parserFor(visitor, () => {
      sinceLastTag = 0;
    });
    const decoder = new TextDecoder();
    unpack(entry, (chunk) => {
      checksum = crc32(chunk, checksum);
      sinceLastTag += chunk.length;
      parser.write(decoder.decode(chunk, { stream: true }));
      if (sinceLastTag > LONGEST_RUN_WITHOUT_TAGS) throw new Error(`${path} has an endless text`);
    });
    if (checksum !== entry.checksum) throw new Error(`${path} fails its checksum`);
    parser.end();
  }
}

function parserFor(visitor: XmlVisitor, onTag: () => void): Parser {
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, getAttributes, decode) => {
    const given = getAttributes();
    const attributes: Attributes = {};
    for (const key in given) attributes[localName(key)] = decode(given[key]);
    visitor.open?.(localName(name), attributes);
    text = "";
    onTag();
  });
  parser.on("closeTag", (name) => {
    visitor.close?.(localName(name), text);
    text = "";
    onTag();
  });
  parser.on("text", (piece, decode) => {
    text += decode(piece);
  });
  parser.on("cdata", (piece) => {
    text += piece;
  });
  return parser;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Stops as soon as the entry outgrows the size that it claims, which is what the limit saw. */
function unpack(entry: ZipEntry, receive: (chunk: Uint8Array) => void): void {
  let size = 0;
  const check = (chunk: Uint8Array): void => {
    size += chunk.length;
    if (size > entry.size) throw new Error("a part unpacks to more than its stated size");
    receive(chunk);
  };
  const inflate = new Inflate(check);
  for (let start = 0; start < entry.packed.length; start += STEP_BYTES) {
    const step = entry.packed.subarray(start, start + STEP_BYTES);
    if (entry.isDeflated) inflate.push(step, start + STEP_BYTES >= entry.packed.length);
    else check(step);
  }
}

/** The CRC-32 of some bytes and those before them, whose own is `previous`. */
function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

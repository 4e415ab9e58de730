// The formats are those of lz4_Frame_format.md and lz4_Block_format.md in the LZ4 distribution.

const FRAME_MARK = 0x184d2204;
const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_CONTENT_SIZE = 0x08;
const IS_UNCOMPRESSED = 0x80000000;
const SHORTEST_MATCH = 4;

/** Unpacks one LZ4 frame, the default compression of Feather files, to exactly `size` bytes. */
export function unpackLz4(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.byteLength);
  if (view.getUint32(0, true) !== FRAME_MARK) throw new Error("an LZ4 frame lacks its mark");
  const flags = frame[4];
  const output = new Uint8Array(size);
  let written = 0;
  let at = flags & HAS_CONTENT_SIZE ? 15 : 7;
  for (let head = view.getUint32(at, true); head !== 0; head = view.getUint32(at, true)) {
    const block = frame.subarray(at + 4, at + 4 + (head & ~IS_UNCOMPRESSED));
    if (head & IS_UNCOMPRESSED) {
      output.set(block, written);
      written += block.length;
    } else written = unpackBlock(block, output, written);
    at += 4 + block.length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  if (written !== size) throw new Error("an LZ4 frame has the wrong size");
  return output;
}

/** Appends to `output` from `start`, and returns where it stopped. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let at = 0;
  let written = start;
  const readLength = (nibble: number): number => {
    let length = nibble;
    for (let goesOn = nibble === 15; goesOn; goesOn = block[at++] === 255) length += block[at];
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = readLength(token >> 4);
    output.set(block.subarray(at, at + literals), written);
    at += literals;
    written += literals;
    if (!(at < block.length)) break;

    const distance = block[at] | (block[at + 1] << 8);
    at += 2;
    const end = written + readLength(token & 15) + SHORTEST_MATCH;
    if (distance > written || !(end <= output.length)) throw new Error("an LZ4 match is astray");
    // Byte by byte, since a match may overlap what it writes.
    for (; written < end; written++) output[written] = output[written - distance];
  }
  return written;
}

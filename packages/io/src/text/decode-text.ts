import { ForesailError, warn } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { decode, lineAt, REPLACEMENT } from "./decode.js";
import { rejectControlCodes, rejectKnownFormats } from "./reject-binary.js";

const SAMPLE_BYTES = 200;

/** Western text has its accents one or two at a time. Other scripts fill whole words with them. */
const FOREIGN_RUN = /\P{ASCII}{4}|[À-ÿ]{3}/u;
/** The yen of Shift JIS would pass for a per mille sign and a tilde. */
const MISREAD_YEN = "‰~";
const RARE_IN_WESTERN_TEXT = /[^\p{ASCII}À-ÿŒœŠšŽž€£¥¢§©®™°±²³µ·ºª¿¡«»„“”‘’´–—…•‰¼½¾\u00a0]/u;

/**
 * Turns the bytes of a file into text. A byte-order mark decides the encoding, and then `encoding`,
 * a WHATWG label. With neither, the file may be UTF-8, UTF-16, or Western text in Windows-1252.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  return decodeOr(bytes, encoding, (asUtf8) => {
    const western = decodeWestern(bytes, asUtf8);
    if (western === null) throw undecodable(asUtf8, "utf-8");
    return western;
  });
}

/** Decodes a file that is marked, stated or plainly Unicode, and leaves any other to `fallBack`. */
export function decodeOr(
  bytes: Uint8Array,
  encoding: string | undefined,
  fallBack: (asUtf8: string) => string,
): string {
  if (!ArrayBuffer.isView(bytes)) {
    const reason = `Expected the bytes of a file as a Uint8Array, but got ${quote(bytes)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const stated = encoding === undefined ? undefined : encodingNamed(encoding);
  rejectKnownFormats(bytes);
  const known = markedEncoding(bytes) ?? stated ?? unmarkedUtf16(bytes);
  if (!known?.startsWith("utf-16")) rejectControlCodes(bytes);

  const expected = known ?? "utf-8";
  try {
    return decode(bytes, expected, { fatal: true });
  } catch {
    const damaged = decode(bytes, expected);
    if (known !== undefined) throw undecodable(damaged, known);
    return fallBack(damaged);
  }
}

/** The standard name of the encoding that a label stands for. */
function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `${quote(label)} is not an encoding. Give one such as utf-8, windows-1252 or shift_jis.`,
      { option: "encoding", cause },
    );
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** In UTF-16, every other byte of digits and Latin letters is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((parity) => {
    const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === parity);
    return zeros.length > sample.length / 4;
  });
  if (even === odd) return undefined;
  return odd ? "utf-16le" : "utf-16be";
}

/** The text in Windows-1252, or null if it is partly UTF-8 or looks like another code page. */
export function decodeWestern(bytes: Uint8Array, asUtf8: string): string | null {
  if (/[^\p{ASCII}\ufffd]/u.test(asUtf8)) return null;
  const text = decode(bytes, "windows-1252");
  if (text.includes(MISREAD_YEN)) return null;
  if (FOREIGN_RUN.test(text) || RARE_IN_WESTERN_TEXT.test(text)) return null;

  const letter = text.search(/[À-ÿŒœŠšŽž]/);
  if (letter >= 0) {
    warn(
      "ASSUMED_ENCODING",
      `The file is not UTF-8, so it was read as Windows-1252. If ${quote(text[letter])} on line ` +
        `${lineAt(text, letter)} is the wrong letter, give the file's encoding.`,
    );
  }
  return text;
}

export function undecodable(damaged: string, encoding: string): ForesailError {
  return new ForesailError(
    "INVALID_DATA",
    `Line ${lineAt(damaged, damaged.indexOf(REPLACEMENT))} is not valid ${encoding}. Save the file ` +
      "as UTF-8, or give its encoding, such as windows-1252, windows-1251, gbk or shift_jis.",
    { option: "encoding" },
  );
}

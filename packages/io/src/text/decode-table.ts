import { ForesailError, warn } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { decode, lineAt, REPLACEMENT } from "./decode.js";
import { decodeOr, decodeWestern, undecodable } from "./decode-text.js";
import { guessEncoding } from "./guess-encoding.js";

const SAMPLE_CHARACTERS = 65_536;
const WORD_AFTER_DIGIT = /\d ?\P{ASCII}/u;

/**
 * Like `decodeText`, but a wrong letter in a name or a category changes no forecast. So an encoding
 * that is not known is guessed, with a warning, unless dates or numbers may depend on it.
 */
export function decodeTable(bytes: Uint8Array, encoding?: string): string {
  return decodeOr(bytes, encoding, (asUtf8) => {
    if (isMostlyIntact(asUtf8)) return assume("utf-8", asUtf8, /\p{L}*\ufffd\p{L}*/u);
    const guess = guessEncoding(bytes);
    const western = guess === null ? decodeWestern(bytes, asUtf8) : null;
    if (western !== null) return western;

    // In Windows-1252 each byte has a character of its own, so different words stay different.
    const assumed = guess ?? "windows-1252";
    const text = decode(bytes, assumed);
    if (guess === null && hasWordsInValues(text)) throw undecodable(asUtf8, "utf-8");
    return assume(assumed, text, /\P{ASCII}+/u);
  });
}

export function rejectEncodingOfText(input: string | Uint8Array, encoding?: string): void {
  if (typeof input !== "string" || encoding === undefined) return;
  const reason = "The input is text, which has been decoded already. Give the bytes of the file.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "encoding" });
}

/** Whether the file is UTF-8 with a few stray bytes. Other encodings pass for it only by chance. */
function isMostlyIntact(asUtf8: string): boolean {
  const foreign = asUtf8.slice(0, SAMPLE_CHARACTERS).match(/\P{ASCII}/gu) ?? [];
  const broken = foreign.filter((character) => character === REPLACEMENT);
  return broken.length < foreign.length / 2;
}

/** As in `31 января` or `120円`, on most lines. */
function hasWordsInValues(text: string): boolean {
  const lines = text.slice(0, SAMPLE_CHARACTERS).split(/[\r\n]+/);
  return lines.filter((line) => WORD_AFTER_DIGIT.test(line)).length >= lines.length / 3;
}

function assume(encoding: string, text: string, doubtful: RegExp): string {
  const word = doubtful.exec(text);
  warn(
    "ASSUMED_ENCODING",
    `The file is not valid UTF-8, and was read as ${encoding}. If ${quote(word?.[0])} on line ` +
      `${lineAt(text, word?.index ?? 0)} is wrong, give the file's encoding.`,
  );
  return text;
}

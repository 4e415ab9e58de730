const OPENS_TAG = 0x3c;
const COLON = 0x3a;
const DIGIT_ZERO = 0x30;
const CLOSES_TAG = 0x3e;
const OUTSIDE_NAME = -1;

/** The last four letters of a name as one number, which is quicker to compare than text. */
function packed(name: string): number {
  return [...name].reduce((code, letter) => withLetter(code, letter.charCodeAt(0)), 0);
}

function withLetter(name: number, letter: number): number {
  return ((name << 8) | letter) & 0x7fffffff;
}

const [ROW, VALUE, INLINE_TEXT] = ["row", "v", "is"].map(packed);

/** Counts the rows that hold a value in the XML of a sheet, many times quicker than a parser. */
export class RowCounter {
  rows = 0;
  /** The name of the opening tag that the last bytes ended in, without its prefix. */
  #name = OUTSIDE_NAME;
  #isRowCounted = true;

  /** The bytes may be cut anywhere. */
  add(bytes: Uint8Array): void {
    let name = this.#name;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === OPENS_TAG) name = 0;
      else if (name === OUTSIDE_NAME) continue;
      else if (byte === COLON) name = 0;
      else if (byte >= DIGIT_ZERO && byte !== CLOSES_TAG) name = withLetter(name, byte);
      else {
        this.#open(name);
        name = OUTSIDE_NAME;
      }
    }
    this.#name = name;
  }

  #open(name: number): void {
    if (name === ROW) this.#isRowCounted = false;
    else if (!this.#isRowCounted && (name === VALUE || name === INLINE_TEXT)) {
      this.#isRowCounted = true;
      this.rows++;
    }
  }
}

import type { XmlVisitor } from "./xml-archive.js";

/** How a workbook writes a character that XML forbids, as in `_x000D_`. */
const ESCAPE = /_x([\da-f]{4})_/gi;

/** Gathers a text that may come in runs of several fonts, leaving out its phonetic guide. */
export class RichText implements XmlVisitor {
  #text = "";
  #isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.#isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.#isPhonetic = false;
    if (name === "t" && !this.#isPhonetic) this.#text += text;
  }

  /** The text since the last call. */
  take(): string {
    const text = this.#text;
    this.#text = "";
    return text.replace(ESCAPE, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

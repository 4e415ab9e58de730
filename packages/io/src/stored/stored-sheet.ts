import { isDecimal } from "@foresail/core/internal";
import { kindOf } from "../cells/cell-kind.js";
import { sampleCells, type TextColumn } from "../columns/text-column.js";
import { Sheet } from "../sheet/sheet.js";
import { checkShape, checkUnpackedSize } from "./size-limits.js";

/** A cell of a format that knows numbers from text. Dates are ISO text. */
export type StoredCell = string | number | bigint | boolean | null | undefined;

const BYTES_PER_CHARACTER = 2;

/** Fills a `Sheet` with stored cells, within the limits, and remembers which were numbers. */
export class StoredSheet {
  readonly #ragged = new Sheet();
  readonly #subject: string;
  /** The columns that hold something. */
  readonly #used = new Set<number>();
  /** Texts like `1.234`, whose point may separate thousands. That of a stored number never does. */
  readonly #pointedTexts = new Set<string>();
  #width = 0;
  #characters = 0;

  /** `subject` is what messages call the sheet. */
  constructor(subject: string) {
    this.#subject = subject;
  }

  /** Refuses a sheet of this many rows if they are too many. One of them may be the header. */
  checkHeight(rows: number): void {
    checkShape(this.#subject, rows - 1, this.#width);
  }

  /** The list may have holes. */
  addRow(cells: readonly StoredCell[], line: number): void {
    this.#width = Math.max(this.#width, cells.length);
    this.checkHeight(this.#ragged.height + 1);
    const texts = new Array<string>(cells.length);
    for (let column = 0; column < cells.length; column++) {
      texts[column] = this.#textOf(cells[column]);
      if (texts[column] !== "") this.#used.add(column);
      this.#characters += texts[column].length;
    }
    checkUnpackedSize(this.#subject, this.#characters * BYTES_PER_CHARACTER);
    this.#ragged.addRow(texts, line);
  }

  /** The cells as text, in rows of one width, without the columns that are empty throughout. */
  toSheet(): Sheet {
    const ragged = this.#ragged;
    const columns = [...this.#used].sort((a, b) => a - b);
    let isEven = columns.length === this.#width;
    for (let row = 0; isEven && row < ragged.height; row++) {
      isEven = ragged.width(row) === this.#width;
    }
    if (isEven) return ragged;

    const even = new Sheet();
    for (let row = 0; row < ragged.height; row++) {
      const cells = columns.map((column) => ragged.cell(row, column));
      even.addRow(cells, ragged.line(row));
    }
    return even;
  }

  /** Rewrites the stored numbers of a numeric column so that any decimal mark reads them alike. */
  withExactNumbers(column: TextColumn): TextColumn {
    const kinds = sampleCells(column).map(kindOf);
    if (kinds.filter((kind) => kind === "number").length < kinds.length / 2) return column;
    const at = (position: number): string | null => {
      const cell = column.at(position);
      const isStored = cell !== null && hasPoint(cell) && !this.#pointedTexts.has(cell);
      return isStored ? withoutPoint(cell) : cell;
    };
    return { ...column, at };
  }

  #textOf(cell: StoredCell): string {
    if (typeof cell !== "string") return String(cell ?? "");
    const text = cell.trim().normalize("NFC");
    if (hasPoint(text)) this.#pointedTexts.add(text);
    return text;
  }
}

function hasPoint(text: string): boolean {
  return text.includes(".") && isDecimal(text);
}

/** `1.234` becomes `1234e-3`. */
function withoutPoint(decimal: string): string {
  const point = decimal.indexOf(".");
  const letter = decimal.indexOf("e");
  const fraction = decimal.slice(point + 1, letter < 0 ? undefined : letter);
  const exponent = letter < 0 ? 0 : Number(decimal.slice(letter + 1));
  return `${decimal.slice(0, point)}${fraction}e${exponent - fraction.length}`;
}

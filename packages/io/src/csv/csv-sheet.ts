import { ForesailError } from "@foresail/core";
import { checkRows, MOST_OTHER_ROWS } from "../sheet/check-rows.js";
import { SheetView } from "../sheet/sheet-view.js";
import { countRows } from "./count-rows.js";
import { PositionList } from "./position-list.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const DELETE = 0x7f;

/**
 * Text whose lines end in `\n` or `\r\n`, split as in RFC 4180, with spaces allowed around quotes.
 * Only the places of the cells are kept. A parser that makes a string of each, as Papa Parse does,
 * needs several times the time and memory for a large file.
 */
export class CsvSheet extends SheetView {
  readonly #text: string;
  readonly #delimiter: number;
  /** For each row, where each of its cells starts, and then where the next line does. */
  readonly #bounds = new PositionList();
  /** Where each row starts in `#bounds`, and then where the last one ends. */
  readonly #starts = new PositionList();
  readonly #lines = new PositionList();
  #line = 1;

  constructor(text: string, delimiter: string) {
    super();
    checkRows(countRows(text) - MOST_OTHER_ROWS);
    this.#text = text;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#starts.push(0);
    for (let start = 0; start < text.length; this.#line++) start = this.#addRow(start);
  }

  get height(): number {
    return this.#lines.length;
  }

  width(row: number): number {
    return this.#starts.at(row + 1) - this.#starts.at(row) - 1;
  }

  line(row: number): number {
    return this.#lines.at(row);
  }

  cell(row: number, column: number): string {
    return column < this.width(row) ? this.#cellAt(this.#starts.at(row) + column) : "";
  }

  #cellAt(index: number): string {
    const text = this.#text;
    const start = this.#bounds.at(index);
    const end = this.#bounds.at(index + 1) - 1;
    const cell = text.slice(start, end);
    if (isPlain(text.charCodeAt(start)) && isPlain(text.charCodeAt(end - 1))) return cell;
    const trimmed = cell.trim();
    return this.#opensQuote(start) ? unquote(trimmed) : trimmed;
  }

  /** Adds the row that starts at a place, unless it is empty, and returns the next line's place. */
  #addRow(start: number): number {
    const [first, line] = [this.#bounds.length, this.#line];
    let end = start - 1;
    do {
      this.#bounds.push(end + 1);
      end = this.#endOfCell(end + 1);
    } while (this.#text.charCodeAt(end) === this.#delimiter);
    this.#bounds.push(end + 1);

    if (this.#isEmptyFrom(first)) {
      this.#bounds.length = first;
    } else {
      this.#starts.push(this.#bounds.length);
      this.#lines.push(line);
    }
    return end + 1;
  }

  #isEmptyFrom(first: number): boolean {
    for (let index = first; index < this.#bounds.length - 1; index++) {
      if (this.#cellAt(index) !== "") return false;
    }
    return true;
  }

  #endOfCell(start: number): number {
    if (this.#opensQuote(start)) return this.#endOfQuotedCell(start);
    let end = start;
    while (!this.#endsCell(end)) end++;
    return end;
  }

  #endOfQuotedCell(start: number): number {
    const [text, line] = [this.#text, this.#line];
    let place = this.#skipSpaces(start);
    // A doubled quote closes the cell and opens it again.
    while (text.charCodeAt(place) === QUOTE) {
      for (place++; text.charCodeAt(place) !== QUOTE; place++) {
        if (place >= text.length) throw unclosedQuote(line);
        if (text.charCodeAt(place) === LINE_FEED) this.#line++;
      }
      place++;
    }
    const end = this.#skipSpaces(place);
    if (!this.#endsCell(end)) throw unclosedQuote(line);
    return end;
  }

  #endsCell(place: number): boolean {
    if (place >= this.#text.length) return true;
    const code = this.#text.charCodeAt(place);
    return code === this.#delimiter || code === LINE_FEED;
  }

  #opensQuote(start: number): boolean {
    return this.#text.charCodeAt(this.#skipSpaces(start)) === QUOTE;
  }

  #skipSpaces(start: number): number {
    let place = start;
    while (isSpace(this.#text.charCodeAt(place)) && !this.#endsCell(place)) place++;
    return place;
  }
}

/** Whether a character is sure to be neither a space nor a quote. */
function isPlain(code: number): boolean {
  return code > QUOTE && code < DELETE;
}

function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === CARRIAGE_RETURN;
}

function unquote(cell: string): string {
  const inner = cell.slice(1, -1).trim();
  return /["\r]/.test(inner) ? inner.replaceAll('""', '"').replaceAll("\r", "") : inner;
}

function unclosedQuote(line: number): ForesailError {
  return new ForesailError(
    "INVALID_DATA",
    `A quote opens on line ${line} and does not close at the end of a cell. ` +
      'Close it, and write a quote inside a cell as "".',
  );
}

import { warn } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";
import { type StoredCell, StoredSheet } from "../stored/stored-sheet.js";
import { serialText } from "./date-styles.js";
import { RichText } from "./rich-text.js";
import { RowCounter } from "./row-counter.js";
import type { Tab, Workbook } from "./workbook.js";
import type { Attributes, XmlVisitor } from "./xml-archive.js";

const CELL_ADDRESS = /^([A-Z]{1,3})\d+$/;

export function readCells(workbook: Workbook, tab: Tab): StoredSheet {
  const reader = new CellReader(workbook, new StoredSheet(`Sheet ${quote(tab.name)}`));
  workbook.archive.visit(tab.path, reader);
  if (reader.uncalculated > 0) {
    warn(
      "UNCALCULATED_FORMULAS",
      `Sheet ${quote(tab.name)} has ${countOf(reader.uncalculated, "formula")} with no saved ` +
        "result, read as missing. Open the workbook in a spreadsheet program and save it.",
    );
  }
  return reader.sheet;
}

/** Rows and cells may leave out their addresses, and then follow those before them. */
class CellReader implements XmlVisitor {
  readonly sheet: StoredSheet;
  /** The number of formulas that were saved without their results. */
  uncalculated = 0;
  readonly #workbook: Workbook;
  readonly #inlineText = new RichText();
  readonly #counter = new RowCounter();
  #line = 0;
  #cells: StoredCell[] = [];
  #column = -1;
  #cell: Attributes = {};
  #value = "";
  #hasFormula = false;

  constructor(workbook: Workbook, sheet: StoredSheet) {
    this.#workbook = workbook;
    this.sheet = sheet;
  }

  preview(bytes: Uint8Array): void {
    this.#counter.add(bytes);
    this.sheet.checkHeight(this.#counter.rows);
  }

  open(element: string, attributes: Attributes): void {
    if (element === "c") {
      this.#column = attributes.r === undefined ? this.#column + 1 : columnOf(attributes.r);
      this.#cell = attributes;
      this.#value = "";
      this.#hasFormula = false;
    } else if (element === "row") {
      this.#line = Number(attributes.r ?? this.#line + 1);
      this.#cells = [];
      this.#column = -1;
    } else this.#inlineText.open(element);
  }

  close(element: string, text: string): void {
    if (element === "v") this.#value = text;
    else if (element === "f") this.#hasFormula = true;
    else if (element === "is") this.#value = this.#inlineText.take();
    else if (element === "c") this.#closeCell();
    else if (element === "row") this.sheet.addRow(this.#cells, this.#line);
    else this.#inlineText.close(element, text);
  }

  #closeCell(): void {
    if (this.#value !== "") this.#cells[this.#column] = this.#content();
    else if (this.#hasFormula && this.#cell.t !== "str") this.uncalculated++;
  }

  #content(): StoredCell {
    const { strings, dateStyles, dateSystem } = this.#workbook;
    const { t: type = "n", s: style = 0 } = this.#cell;
    if (type === "e") return "#N/A";
    if (type === "b") return this.#value === "1" || this.#value === "true";
    if (type !== "n" && type !== "s") return this.#value;

    const number = Number(this.#value);
    if (type === "s") return strings.at(number);
    if (Number.isNaN(number)) return this.#value;
    const dateStyle = dateStyles[Number(style)];
    return dateStyle ? serialText(number, dateStyle, dateSystem) : number;
  }
}

/** From 0 for `A1`. */
function columnOf(address: string): number {
  const letters = CELL_ADDRESS.exec(address)?.[1];
  if (letters === undefined) throw new Error(`${quote(address)} is no address of a cell`);
  let column = 0;
  for (const letter of letters) column = column * 26 + Number.parseInt(letter, 36) - 9;
  return column - 1;
}

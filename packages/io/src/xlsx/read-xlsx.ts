import { ForesailError, type Warning } from "@foresail/core";
import { collectWarnings, quote, quoteNames, repeatWarnings } from "@foresail/core/internal";
import type { ReadOptions } from "../read-options.js";
import type { ReadResult } from "../read-result.js";
import { findTable } from "../sheet/find-table.js";
import { RowPattern } from "../sheet/row-pattern.js";
import type { Sheet } from "../sheet/sheet.js";
import type { StoredSheet } from "../stored/stored-sheet.js";
import { typeTable } from "../stored/type-table.js";
import { readCells } from "./read-cells.js";
import { openWorkbook, type Tab, type Workbook } from "./workbook.js";

interface OpenTab extends Tab {
  readonly stored: StoredSheet;
  readonly sheet: Sheet;
  /** They count only if this is the sheet that is chosen. */
  readonly warnings: readonly Warning[];
}

/** A cover sheet may have a date or two. */
const LEAST_TABLE_ROWS = 3;

export function readXlsx(bytes: Uint8Array, options: ReadOptions): ReadResult {
  const workbook = openWorkbook(bytes);
  const tab =
    options.sheet === undefined
      ? onlyTable(workbook)
      : openTab(workbook, statedTab(workbook.tabs, options.sheet));
  if (tab.sheet.height === 0) {
    const reason = `Sheet ${quote(tab.name)} is empty. Fill it in, or choose another.`;
    throw new ForesailError("NOT_ENOUGH_DATA", reason, { option: "sheet" });
  }
  const { dateSystem } = workbook;
  const { value, warnings } = collectWarnings(() => {
    repeatWarnings(tab.warnings);
    return typeTable(findTable(tab.sheet), tab.stored, { ...options, dateSystem });
  });
  return { columns: value, warnings };
}

function openTab(workbook: Workbook, tab: Tab): OpenTab {
  const { value: stored, warnings } = collectWarnings(() => readCells(workbook, tab));
  return { ...tab, stored, sheet: stored.toSheet(), warnings };
}

/** Text is a name first, so that `"2024"` finds the sheet of that year, and then a number. */
function statedTab(tabs: readonly Tab[], wanted: string | number): Tab {
  const plain = (name: string): string => name.trim().normalize("NFC").toLowerCase();
  const named = tabs.find(({ name }) => plain(name) === plain(String(wanted)));
  const numbered: Tab | undefined = tabs[Number(wanted) - 1];
  const tab = typeof wanted === "string" ? (named ?? numbered) : (numbered ?? named);
  if (tab) return tab;
  const reason = `The workbook has no sheet ${quote(wanted)}. Choose ${namesOf(tabs, "or")}.`;
  throw new ForesailError("UNKNOWN_NAME", reason, { option: "sheet" });
}

/** Visible sheets go before hidden ones, and tables before whatever else is not empty. */
function onlyTable(workbook: Workbook): OpenTab {
  const tabs = workbook.tabs.map((tab) => openTab(workbook, tab));
  const filled = preferring(tabs, ({ sheet }) => sheet.height > 0);
  const visible = preferring(filled, ({ isHidden }) => !isHidden);
  const tables = preferring(visible, ({ sheet }) => holdsTable(sheet));
  if (tables.length === 1 || tables[0].sheet.height === 0) return tables[0];
  const reason = `The workbook has data in sheets ${namesOf(tables, "and")}. Choose one.`;
  throw new ForesailError("INVALID_DATA", reason, { option: "sheet" });
}

/** The tabs that pass a test, or all of them if none does. */
function preferring(tabs: OpenTab[], passes: (tab: OpenTab) => boolean): OpenTab[] {
  const passing = tabs.filter(passes);
  return passing.length > 0 ? passing : tabs;
}

function holdsTable(sheet: Sheet): boolean {
  if (sheet.height === 0) return false;
  const pattern = new RowPattern(sheet);
  let records = 0;
  for (let row = 0; row < sheet.height && records < LEAST_TABLE_ROWS; row++) {
    if (pattern.fit(row).hasKey) records++;
  }
  return records === LEAST_TABLE_ROWS;
}

function namesOf(tabs: readonly Tab[], conjunction: "and" | "or"): string {
  const names = tabs.map(({ name }) => name);
  return quoteNames(names, conjunction);
}

import { type CellKind, kindOf } from "../cells/cell-kind.js";
import type { DecimalMark } from "../cells/written-number.js";
import { readDates } from "./date-column.js";
import type { DateOrder } from "./date-order.js";
import { customaryMark, markInDoubt, wrongMark } from "./decimal-mark.js";
import { joinClockColumn } from "./join-clock.js";
import { asNumberColumn, type NumberColumn, writtenNumbers } from "./number-column.js";
import { readNumericDates } from "./numeric-dates.js";
import type { Cells, TextColumn } from "./text-column.js";

/** What is known of how a file writes its values. */
export interface Conventions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** Whether `1.234` has decimals when nothing in the table says otherwise. */
  readonly expectsPoint: boolean;
}

type Values = ArrayLike<unknown>;

/** A column read as far as it can be without a look at the others. */
type Draft =
  | { readonly kind: "number"; readonly numbers: NumberColumn }
  | { readonly kind: "date" | "text"; readonly values: Values };

const SAMPLE_CELLS = 200;

/** Gives each column its type: numbers, ISO dates, booleans or text. */
export function typeColumns(
  textColumns: readonly TextColumn[],
  conventions: Conventions,
): Record<string, Values> {
  const columns = joinClockColumn(textColumns);
  const drafts = columns.map((column) => draftOf(column, conventions));
  const tableMark = sharedMark(drafts);
  const values = drafts.map((draft, index) => {
    if (draft.kind !== "number") return draft.values;
    return draft.numbers.read(markFor(columns[index], draft.numbers, { conventions, tableMark }));
  });
  const hasDates = drafts.some(({ kind }) => kind === "date");
  const typed = hasDates ? values : withNumericDates(columns, values);
  return Object.fromEntries(columns.map(({ name }, index) => [name, typed[index]]));
}

function draftOf(column: TextColumn, { dateOrder }: Conventions): Draft {
  const cells = column.cells();
  const kinds = sampleKinds(cells);
  const shareOf = (kind: CellKind): number => kinds.filter((k) => k === kind).length / kinds.length;
  if (shareOf("date") >= 0.5) return { kind: "date", values: readDates(column, cells, dateOrder) };
  const numbers = shareOf("number") > 0 ? asNumberColumn(cells) : null;
  return numbers
    ? { kind: "number", numbers }
    : { kind: "text", values: asBooleans(cells) ?? cells };
}

function sampleKinds(cells: Cells): CellKind[] {
  const present = cells.filter((cell) => cell !== null);
  const stride = Math.ceil(present.length / SAMPLE_CELLS);
  return present.filter((_, position) => position % stride === 0).map(kindOf);
}

function asBooleans(cells: Cells): (boolean | null)[] | null {
  if (!cells.every((cell) => cell === null || /^(?:true|false)$/i.test(cell))) return null;
  return cells.map((cell) => (cell === null ? null : cell.toLowerCase() === "true"));
}

/** The decimal mark of the columns that prove theirs, if they agree. */
function sharedMark(drafts: readonly Draft[]): DecimalMark | undefined {
  const marks = new Set(
    drafts.map((draft) => (draft.kind === "number" ? draft.numbers.mark : undefined)),
  );
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

interface MarkEvidence {
  readonly conventions: Conventions;
  readonly tableMark: DecimalMark | undefined;
}

function markFor(column: TextColumn, numbers: NumberColumn, evidence: MarkEvidence): DecimalMark {
  const { decimal, expectsPoint } = evidence.conventions;
  if (decimal && numbers.mark && decimal !== numbers.mark) {
    throw wrongMark(column, writtenNumbers(column.cells()), numbers.mark);
  }
  const known = decimal ?? numbers.mark ?? evidence.tableMark;
  if (known || !numbers.needsMark) return known ?? ".";

  const written = writtenNumbers(column.cells());
  const mark = customaryMark(written, expectsPoint);
  if (mark === undefined) throw markInDoubt(column, written);
  return mark;
}

/** Reads at most one column of numbers as the time, in a table that has no other. */
function withNumericDates(columns: readonly TextColumn[], values: Values[]): Values[] {
  if (columns.length < 2) return values;
  for (const [index, numbers] of values.entries()) {
    if (!(numbers instanceof Float64Array)) continue;
    const dates = readNumericDates(columns[index], numbers, index === 0);
    if (dates) return values.with(index, dates);
  }
  return values;
}

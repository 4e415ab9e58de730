import { numberFormat } from "./text.js";

/** Values in the order of time, with NaN for a missing one. */
interface ChartedSeries {
  readonly history: Float64Array;
  readonly values: Float64Array;
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
}

type Range = readonly [least: number, most: number];

const LINES = 8;
const MOST_COLUMNS = 60;
/** The columns on either side of the rule, which must have room for its caption. */
const LEAST_SIDE = 9;
const HORIZONS_OF_HISTORY = 3;
const LEAST_HISTORY = 30;

/** A Braille character is a grid of 2 by 4 dots, and each dot is one bit of its code. */
const BLANK_BRAILLE = 0x2800;
const DOT_BITS = [
  [0x40, 0x04, 0x02, 0x01],
  [0x80, 0x20, 0x10, 0x08],
];
const [DOTS_ACROSS, DOTS_UP] = [2, 4];
const TOP_DOT = LINES * DOTS_UP - 1;

/** The latest history, a rule, and the forecast in its shaded interval. Nothing if all is missing. */
export function terminalChart({ history, values, lower, upper }: ChartedSeries): string[] {
  const known = history.subarray(0, history.findLastIndex(Number.isFinite) + 1);
  const past = known.subarray(-Math.max(LEAST_HISTORY, HORIZONS_OF_HISTORY * values.length));
  const [least, most] = rangeOf([past, values, lower ?? [], upper ?? []].flatMap((x) => [...x]));
  if (least > most || past.length === 0) return [];
  const labels = [most, least].map(numberFormat([least, most]));
  const margin = Math.max(...labels.map(({ length }) => length));
  const room = (process.stdout.columns || Infinity) - margin - 6;
  const columns = Math.max(2 * LEAST_SIDE, Math.min(MOST_COLUMNS, room));
  const share = values.length / (values.length + past.length);
  const ahead = Math.min(Math.max(LEAST_SIDE, Math.round(columns * share)), columns - LEAST_SIDE);

  const heightOf = (value: number): number =>
    Math.round(TOP_DOT * (most > least ? (value - least) / (most - least) : 0.5));
  const before = drawCurve(past.map(heightOf), columns - ahead);
  const after = drawCurve(values.map(heightOf), ahead);
  if (lower && upper) shade(after, lower.map(heightOf), upper.map(heightOf));

  const lines = before.map((cells, line) => {
    const label = { 0: labels[1], [LINES - 1]: labels[0] }[line];
    const axis = `${(label ?? "").padStart(margin)} ${label ? "┤" : "│"}`;
    return `  ${axis}${cells.join("")}┊${after[line].join("")}`.trimEnd();
  });
  const caption = `${"history ".padStart(margin + 4 + columns - ahead)}┊ forecast`;
  return [[...lines.reverse(), caption].join("\n")];
}

/** Characters by line, from the bottom, and then by column. */
function drawCurve(heights: Float64Array, columns: number): string[][] {
  const bits = Array.from({ length: LINES }, () => new Array<number>(columns).fill(0));
  for (let dot = 0; dot < columns * DOTS_ACROSS; dot++) {
    const [low, high] = rangeWithin(heights, dot, columns * DOTS_ACROSS);
    for (let height = Math.round(low); height <= Math.round(high); height++) {
      const bit = DOT_BITS[dot % DOTS_ACROSS][height % DOTS_UP];
      bits[Math.floor(height / DOTS_UP)][Math.floor(dot / DOTS_ACROSS)] |= bit;
    }
  }
  const characterOf = (cell: number): string =>
    cell === 0 ? " " : String.fromCodePoint(BLANK_BRAILLE + cell);
  return bits.map((line) => line.map(characterOf));
}

function shade(cells: string[][], lower: Float64Array, upper: Float64Array): void {
  const columns = cells[0].length;
  for (let column = 0; column < columns; column++) {
    const [low] = rangeWithin(lower, column, columns);
    const [, high] = rangeWithin(upper, column, columns);
    for (let line = Math.floor(low / DOTS_UP); line <= high / DOTS_UP; line++) {
      if (cells[line][column] === " ") cells[line][column] = "░";
    }
  }
}

/** What a line through the values covers in one of several equal parts of its length. */
function rangeWithin(values: Float64Array, part: number, parts: number): Range {
  const [from, to] = [part, part + 1].map((edge) => (edge * (values.length - 1)) / parts);
  const ends = [from, to].map((place) => {
    const [left, right] = [values[Math.floor(place)], values[Math.ceil(place)]];
    return left + (right - left) * (place % 1);
  });
  return rangeOf([...ends, ...values.subarray(Math.ceil(from), Math.floor(to) + 1)]);
}

function rangeOf(values: readonly number[]): Range {
  const known = values.filter(Number.isFinite);
  return [
    known.reduce((least, value) => Math.min(least, value), Infinity),
    known.reduce((most, value) => Math.max(most, value), -Infinity),
  ];
}

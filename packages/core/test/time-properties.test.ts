import { ForesailError, Frame, type FrameOptions, Frequency } from "@foresail/core";
import { DAY, HOUR, parseTime } from "@foresail/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { numbers } from "./outcomes.js";

const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");
const WEEKS = "MON TUE WED THU FRI SAT SUN".split(" ").map((day) => `W-${day}`);
const ANCHORED = "Q QS BQ BQS A AS BA BAS".split(" ");

const units = fc.oneof(
  fc.constantFrom("ms", "L", "S", "s", "min", "T", "H", "h", "D", "B"),
  fc.constantFrom("W", ...WEEKS),
  fc.constantFrom("M", "ME", "MS", "BM", "BMS", "M-2", "M-15", "M-30", "Y", "YS", ...ANCHORED),
  fc.constantFrom(...ANCHORED.flatMap((unit) => MONTHS.map((month) => `${unit}-${month}`))),
);
const aliases = fc
  .tuple(fc.constantFrom("", "", "2", "3", "5"), units)
  .map(([multiple, unit]) => multiple + unit);
const zones = fc.constantFrom(
  undefined,
  "America/New_York",
  "America/Santiago",
  "Australia/Lord_Howe",
  "Asia/Kolkata",
  "-03:30",
);
const dates = fc
  .integer({ min: 10_000, max: 22_000 })
  .map((day) => new Date(day * DAY).toISOString().slice(0, 10));

function points(alias: string, date: string, zone: string | null): number[] {
  const frequency = new Frequency(alias);
  const start = parseTime(date, zone);
  return Array.from({ length: 40 }, (_, step) => frequency.advance(start, step, zone));
}

function expectNoOtherError(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(ForesailError);
  }
}

test("an alias, once printed, reads back as the same frequency", () => {
  const property = fc.property(aliases, dates, (alias, date) => {
    const printed = new Frequency(alias).alias;
    expect(new Frequency(printed).alias).toBe(printed);
    expect(points(printed, date, null)).toEqual(points(alias, date, null));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the points of a frequency come back from shuffled rows with gaps, in any zone", () => {
  const inner = Array.from({ length: 38 }, (_, row) => row + 1);
  const kept = fc.shuffledSubarray(inner, { minLength: 33 }).map((rows) => [39, ...rows, 0]);
  const property = fc.property(aliases, dates, zones, kept, (alias, date, timeZone, rows) => {
    const times = points(alias, date, timeZone ?? null);
    // Steps of several business days are read only if they are stated.
    const frequency = /^\dB$/.test(alias) ? alias : undefined;
    const table = { ts: rows.map((row) => times[row]), y: rows };
    const frame = Frame.from(table, { timeZone, frequency });
    expect([...frame.time]).toEqual(times);
    expect(numbers(frame)).toEqual(times.map((_, row) => (rows.includes(row) ? row : NaN)));
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("sums over any time scale conserve the total of irregular rows", () => {
  const event = fc.record({ at: fc.nat(10_000), y: fc.integer({ min: -99, max: 99 }) });
  const events = fc.array(event, { minLength: 1, maxLength: 60 });
  const total = (values: number[]) => values.reduce((sum, value) => sum + (value || 0), 0);
  const property = fc.property(aliases, dates, zones, events, (timeScale, date, timeZone, rows) => {
    const span = 20 * new Frequency(timeScale).typicalStep;
    const ts = rows.map(({ at }) => Date.parse(date) + Math.floor((span * at) / 10_000));
    const table = { ts, y: rows.map(({ y }) => y) };
    // Rows that happen to be regular may lose a period that they cover in part.
    fc.pre(isIrregular(table));
    const frame = Frame.from(table, { timeScale, timeZone, aggregation: "sum" });
    expect(total(numbers(frame))).toBe(total(table.y));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

function isIrregular(table: { ts: number[] }): boolean {
  try {
    Frame.from(table);
    return false;
  } catch (error) {
    return error instanceof ForesailError && error.option === "timeScale";
  }
}

const mangle = (texts: fc.Arbitrary<string>) =>
  fc
    .tuple(texts, fc.nat(25), fc.nat(2), fc.stringMatching(/^[-+:. 0-9TZBMS]{0,3}$|^9{4,15}$/))
    .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));

test("a mangled alias gives a ForesailError and nothing else", () => {
  const long = fc.tuple(fc.stringMatching(/^[1-9]\d{0,16}$/), units).map((parts) => parts.join(""));
  const table = { ts: [0, 1, 2].map((hour) => 1.7e12 + hour * HOUR), y: [1, 2, 3] };
  const wrong = fc.oneof(mangle(aliases), long, fc.anything());
  const property = fc.property(wrong, zones, (alias, timeZone) => {
    for (const name of ["frequency", "timeScale"]) {
      expectNoOtherError(() => Frame.from(table, { [name]: alias, timeZone }).toRows());
    }
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("a mangled time column gives a ForesailError and nothing else", () => {
  const texts = fc.tuple(dates, fc.constantFrom("", "T02:30", " 23:00:00+05:30"));
  const cells = [
    mangle(texts.map((parts) => parts.join(""))),
    dates,
    fc.date(),
    fc.double(),
    fc.maxSafeInteger(),
    fc.anything({ withBigInt: true, withNullPrototype: true }),
  ];
  const columns = fc.oneof(
    ...[...cells, fc.oneof(...cells)].map((cell) => fc.array(cell, { maxLength: 6 })),
  );
  const options = fc.constantFrom<FrameOptions[]>({}, { frequency: "D" }, { timeScale: "Q" });
  const property = fc.property(columns, zones, options, (ts, timeZone, stated) => {
    const table = { ts, y: ts.map(() => 1) };
    expectNoOtherError(() => Frame.from(table, { ...stated, timeZone }).timestamp(0));
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});

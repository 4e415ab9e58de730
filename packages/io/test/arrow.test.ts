import { Frame } from "@foresail/core";
import { readTable } from "@foresail/io";
import * as arrow from "apache-arrow";
import { describe, expect, it } from "vitest";
import { codesOf, columnsOf, fixture, limit, refusalOf, vegaFile } from "./tables.js";

// The files are written by apache-arrow, which shares no code with the reader.
const { vectorFromArray: vector, TimeUnit } = arrow;

function fileOf(columns: Record<string, arrow.Vector>, form: "file" | "stream" = "file") {
  return arrow.tableToIPC(new arrow.Table(columns), form);
}

describe.each(["file", "stream"] as const)("an Arrow %s", (form) => {
  it("gives numbers, dates, dictionaries and nulls", async () => {
    const cents = new Uint32Array([12_345, 0, 0, 0, 5, 0, 0, 0]);
    const columns = {
      date: vector([new Date("1949-01-01"), new Date("2024-02-29")], new arrow.DateDay()),
      big: vector([2n ** 60n, null], new arrow.Int64()),
      single: vector([0.1, null], new arrow.Float32()),
      price: arrow.makeVector(
        arrow.makeData({ type: new arrow.Decimal(2, 9, 128), length: 2, data: cents }),
      ),
      shop: vector(["north", null], new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32())),
      open: vector([true, null], new arrow.Bool()),
    };
    expect(await columnsOf(fileOf(columns, form))).toEqual({
      date: ["1949-01-01", "2024-02-29"],
      big: [2 ** 60, NaN],
      single: [0.1, NaN],
      price: [123.45, 0.05],
      shop: ["north", null],
      open: [true, null],
    });
  });

  it("counts the rows of all batches against the limit", async () => {
    const batch = arrow.tableFromArrays({ y: Float64Array.of(1, 2) });
    const bytes = arrow.tableToIPC(batch.concat(batch), form);
    expect(await columnsOf(Buffer.concat([Buffer.of(0), bytes]).subarray(1))).toEqual({
      y: [1, 2, 1, 2],
    });
    limit({ rows: 3 });
    expect((await refusalOf(bytes)).option).toBe("setLimits({ rows })");
  });
});

describe.each(["SECOND", "MILLISECOND", "MICROSECOND", "NANOSECOND"] as const)(
  "by the %s",
  (unit) => {
    const timesOf = (texts: string[], zone?: string) =>
      fileOf({
        ts: vector(texts.map(Date.parse), new arrow.Timestamp(TimeUnit[unit], zone)),
        y: vector(texts.map((_, row) => row)),
      });

    it("keeps naive times as the clock shows them", async () => {
      const { columns, timeZone } = await readTable(timesOf(["2024-03-31T02:30:01Z"]));
      expect([columns.ts, timeZone]).toEqual([["2024-03-31T02:30:01"], undefined]);
    });

    it("keeps local days across a clock change", async () => {
      const days = [
        "2024-03-30T00:00:00+01:00",
        "2024-03-31T00:00:00+01:00",
        "2024-04-01T00:00:00+02:00",
      ];
      const { columns, timeZone } = await readTable(timesOf(days, "Europe/Berlin"));
      expect([columns.ts, timeZone]).toEqual([days, "Europe/Berlin"]);
      expect(
        Frame.from(columns, { timeZone })
          .toRows()
          .map(({ ts }) => ts),
      ).toEqual(days.map((day) => day.slice(0, 10)));
    });
  },
);

it("joins a column of clocks to the dates", async () => {
  const date = vector([new Date("2024-01-31")], new arrow.DateMillisecond());
  const time = vector([3_600_000_000n], new arrow.TimeMicrosecond());
  expect(await columnsOf(fileOf({ date, time }))).toEqual({ date: ["2024-01-31T01:00:00"] });
});

it("leaves out nested columns with a warning", async () => {
  const bytes = fileOf({ y: vector([1]), place: vector([{ x: 1 }]) });
  expect([await columnsOf(bytes), await codesOf(bytes)]).toEqual([{ y: [1] }, ["UNREAD_COLUMNS"]]);
});

it.each(["lz4.arrow", "zstd.arrow"])("unpacks %s, from oracles/compressed.mjs", async (name) => {
  const { y } = await columnsOf(fixture(name));
  expect(y).toEqual(Array.from({ length: 20_000 }, (_, row) => row % 37));
  limit({ unpackedBytes: 100_000 });
  expect((await refusalOf(fixture(name))).option).toBe("setLimits({ unpackedBytes })");
});

it("agrees with apache-arrow on Vega's flights", async () => {
  const bytes = vegaFile("flights-200k.arrow");
  const { delay } = (await readTable(bytes)).columns;
  const expected = arrow.tableFromIPC(bytes).getChild("delay")?.toArray();
  expect(Array.from(delay).join()).toBe(expected.join());
}, 60_000);

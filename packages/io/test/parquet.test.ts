import { gzipSync } from "node:zlib";
import { readTable, writeTable } from "@foresail/io";
import * as arrow from "apache-arrow";
import { parquetMetadata } from "hyparquet";
import { describe, expect, it } from "vitest";
import { columnsOf, fixture, limit, parquetOf, refusalOf, vegaFile } from "./tables.js";

const y = { name: "y", type: "DOUBLE", data: [1.5, null] } as const;
const withY = (column: object, options?: object) => parquetOf([column, y] as never, options);

const UNITS = { MILLIS: 1n, MICROS: 1000n, NANOS: 1_000_000n };
const TOKYO_DAYS = ["2024-01-01T00:00:00+09:00", "2024-01-02T00:00:00+09:00"];

function timestamps(name: string, unit: keyof typeof UNITS, isAdjustedToUTC: boolean) {
  const data = TOKYO_DAYS.map((day) => BigInt(Date.parse(day)) * UNITS[unit]);
  return { name, type: "INT64", logical_type: { type: "TIMESTAMP", unit, isAdjustedToUTC }, data };
}

describe("reading", () => {
  it("gives numbers, dates, dictionaries and nulls, over several groups of rows", async () => {
    const bytes = parquetOf(
      [
        { name: "date", type: "INT32", converted_type: "DATE", data: [-1, 0, 1, 2] },
        { name: "big", type: "INT64", data: [2n ** 60n, null, 1n, 2n] },
        {
          name: "price",
          type: "INT64",
          converted_type: "DECIMAL",
          scale: 2,
          precision: 9,
          data: [12_345n, -5n, null, 0n],
        },
        { name: "single", type: "FLOAT", data: [0.1, 0.2, null, 3] },
        { name: "shop", type: "BYTE_ARRAY", converted_type: "UTF8", data: ["a", "a", "a", null] },
      ],
      { rowGroupSize: 3 },
    );
    expect(await columnsOf(bytes)).toEqual({
      date: ["1969-12-31", "1970-01-01", "1970-01-02", "1970-01-03"],
      big: [2 ** 60, NaN, 1, 2],
      price: [123.45, -0.05, NaN, 0],
      single: [0.1, 0.2, NaN, 3],
      shop: ["a", "a", "a", null],
    });
  });

  it.each(["MILLIS", "MICROS", "NANOS"] as const)(
    "tells naive times from instants, in %s",
    async (unit) => {
      const naive = await readTable(withY(timestamps("ts", unit, false)));
      expect([naive.columns.ts[0], naive.timeZone]).toEqual(["2023-12-31T15:00:00", undefined]);
      const instants = await readTable(withY(timestamps("ts", unit, true)));
      expect([instants.columns.ts[0], instants.timeZone]).toEqual(["2023-12-31T15:00:00Z", "UTC"]);
    },
  );

  it("takes the zone from a schema that apache-arrow wrote", async () => {
    const ts = arrow.vectorFromArray([0], new arrow.TimestampMicrosecond("Asia/Tokyo"));
    const value = Buffer.from(arrow.tableToIPC(new arrow.Table({ ts }))).toString("base64");
    const kvMetadata = [{ key: "ARROW:schema", value }];
    const { columns, timeZone } = await readTable(
      withY(timestamps("ts", "MICROS", true), { kvMetadata }),
    );
    expect([columns.ts, timeZone]).toEqual([TOKYO_DAYS, "Asia/Tokyo"]);
  });

  it("keeps a pandas index of times, in its zone, and drops one of row numbers", async () => {
    const name = "__index_level_0__";
    const notes = {
      columns: [{ name: null, field_name: name, metadata: { timezone: "Asia/Tokyo" } }],
    };
    const kvMetadata = [{ key: "pandas", value: JSON.stringify(notes) }];
    const timed = withY(timestamps(name, "NANOS", true), { kvMetadata });
    expect(await columnsOf(timed)).toEqual({ index: TOKYO_DAYS, y: [1.5, NaN] });
    const numbered = withY({ name, type: "INT64", data: [3n, 7n] });
    expect(Object.keys(await columnsOf(numbered))).toEqual(["y"]);
  });

  it("unpacks gzip and zstd, and names a codec that it lacks", async () => {
    const x = { name: "x", type: "INT32", data: [1, 2] };
    const compressors = {
      GZIP: (bytes: Uint8Array) => gzipSync(bytes),
      LZO: (bytes: Uint8Array) => bytes,
    };
    expect((await columnsOf(withY(x, { codec: "GZIP", compressors }))).x).toEqual([1, 2]);
    expect((await columnsOf(fixture("zstd.parquet"))).y.slice(35, 39)).toEqual([35, 36, 0, 1]);
    expect((await refusalOf(withY(x, { codec: "LZO", compressors }))).message).toContain(
      "with LZO",
    );
  });

  it("refuses too many rows from the footer of Vega's flights", async () => {
    limit({ rows: 1_000_000 });
    expect((await refusalOf(vegaFile("flights-3m.parquet"))).message).toContain("3000000 rows");
  });

  it("refuses a run of two billion nulls in a page of forty values", async () => {
    const data = Array.from({ length: 40 }, (_, row) => (row % 2 === 0 ? null : row));
    const bytes = Buffer.from(
      parquetOf([{ name: "y", type: "DOUBLE", data }], { codec: "UNCOMPRESSED" }),
    );
    // Alternate bits say which values are present, after a byte that counts them.
    bytes.set([0xfe, 0xff, 0xff, 0xff, 0x0f, 0], bytes.indexOf(Buffer.alloc(5, 0b10101010)) - 1);
    expect((await refusalOf(bytes)).code).toBe("INVALID_DATA");
  });

  it("refuses pages that unpack past the limit", async () => {
    limit({ unpackedBytes: 10_000 });
    const bytes = await writeTable([{ y: 1, note: "a".repeat(20_000) }], "parquet");
    expect((await refusalOf(bytes)).option).toBe("setLimits({ unpackedBytes })");
  });
});

describe("writing", () => {
  const timestamp = (isAdjustedToUTC: boolean) => ({
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC },
  });

  it.each([
    ["2024-01-31", { converted_type: "DATE" }],
    ["2024-01-31T13:00:00", timestamp(false)],
    ["2024-01-31T13:00:00+09:00", timestamp(true)],
    ["2024-02-31", { converted_type: "UTF8" }],
  ])("gives %s its proper type", async (ts, type) => {
    const { schema } = parquetMetadata(await writeTable([{ ts, y: 1 }], "parquet"));
    expect(schema.slice(1)).toMatchObject([type, { type: "DOUBLE" }]);
  });

  it("stores a named zone where apache-arrow finds it", async () => {
    const ts = ["2024-03-31T00:00:00+01:00", "2024-04-01T00:00:00+02:00"];
    const rows = ts.map((time) => ({ ts: time }));
    const bytes = await writeTable(rows, "parquet", { timeZone: "Europe/Berlin" });
    expect(await readTable(bytes)).toMatchObject({ columns: { ts }, timeZone: "Europe/Berlin" });
    const [{ value = "" }] = parquetMetadata(bytes).key_value_metadata ?? [];
    const { schema } = arrow.tableFromIPC(Buffer.from(value, "base64"));
    expect(schema.fields[0].type.timezone).toBe("Europe/Berlin");
  });
});

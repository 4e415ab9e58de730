import { ForesailError } from "@foresail/core";
import { readCsv, readTable, writeTable } from "@foresail/io";
import * as arrow from "apache-arrow";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { columnsOf, fixture, refusalOf } from "./tables.js";

type Row = { ts: string; y: number; shop: string };

/** Replaces the cells of a real workbook. */
function workbookOf(rows: Row[]): Uint8Array {
  const cellOf = (value: string | number): string => {
    if (typeof value === "string") return `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    return Number.isNaN(value) ? "<c/>" : `<c><v>${value}</v></c>`;
  };
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
  const xml = lines.map((cells) => `<row>${cells.map(cellOf).join("")}</row>`).join("");
  const sheet = strToU8(`<worksheet><sheetData>${xml}</sheetData></worksheet>`);
  return zipSync({ ...unzipSync(fixture("mac.xlsx")), "xl/worksheets/sheet1.xml": sheet });
}

const WRITERS: Record<string, (rows: Row[]) => Uint8Array | Promise<Uint8Array>> = {
  csv: (rows) => writeTable(rows, "csv"),
  json: (rows) => writeTable(rows, "json"),
  jsonl: (rows) => strToU8(rows.map((row) => JSON.stringify(row)).join("\n")),
  xlsx: workbookOf,
  parquet: (rows) => writeTable(rows, "parquet"),
  "arrow file": (rows) => arrow.tableToIPC(arrow.tableFromJSON(rows), "file"),
  "arrow stream": (rows) => arrow.tableToIPC(arrow.tableFromJSON(rows), "stream"),
};

const SAMPLE: Row[] = Array.from({ length: 20 }, (_, row) => ({
  ts: `2024-01-${row + 10}`,
  y: row % 7 === 3 ? NaN : row / 4,
  shop: row % 3 ? "north" : "süd",
}));

const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const time = fc.integer({ min: -2e9, max: 4e9 }).map((second) => new Date(second * 1000));
const tables = fc.constantFrom("", "T13:00:01", "T00:00:00+09:00").chain((clock) => {
  const ts = time.map((date) => date.toISOString().slice(0, 10) + clock);
  const shop = fc.constantFrom("north", "süd", '東京, "x"');
  const rowOf = (y: fc.Arbitrary<number>) => fc.record({ ts, y, shop }, { noNullPrototype: true });
  const others = fc.array(rowOf(fc.oneof(number, fc.constant(NaN))));
  return fc.tuple(rowOf(number), others).map(([first, rest]) => [first, ...rest]);
});

/** A few changed bytes, and perhaps a lost end. */
function mangled(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const changes = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 3 });
  return fc.tuple(changes, fc.option(place, { freq: 4 })).map(([edits, end]) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, byte] of edits) copy[at] = byte;
    return edits.length === 0 && end !== null ? copy.subarray(0, end) : copy;
  });
}

async function checkMangled(bytes: Uint8Array): Promise<void> {
  const property = fc.asyncProperty(mangled(bytes), async (input) => {
    await readTable(input).catch((error) => expect(error).toBeInstanceOf(ForesailError));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
}

describe.each(Object.entries(WRITERS))("%s", (_, write) => {
  it("reads back what was written", async () => {
    const property = fc.asyncProperty(tables, async (rows) => {
      const columns = Object.keys(rows[0]).map((name) => [
        name,
        rows.map((row) => row[name as keyof Row]),
      ]);
      expect(await columnsOf(await write(rows))).toEqual(Object.fromEntries(columns));
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  }, 30_000);

  it("answers mangled bytes with a table or a ForesailError", async () => {
    await checkMangled(await write(SAMPLE));
  }, 30_000);

  it("passes on the options for stray words", async () => {
    const bytes = await write(
      SAMPLE.map((row, at) => ({ ...row, shop: at === 5 ? "oops" : `${at}` })),
    );
    expect((await refusalOf(bytes, { numbers: ["shop"] })).option).toBe("stray");
    expect((await columnsOf(bytes, { stray: "missing" })).shop.slice(4, 7)).toEqual([4, NaN, 6]);
  });
});

it.each(["json", "xlsx", "parquet", "arrow file", "arrow stream"])(
  "refuses %s that is cut short",
  async (format) => {
    const bytes = await WRITERS[format](SAMPLE);
    expect((await refusalOf(bytes.subarray(0, bytes.length - 30))).code).toBe("INVALID_DATA");
  },
);

it.each(["csv", "json", "parquet"] as const)("writes and reads any name in %s", async (format) => {
  const row = JSON.parse('{"__proto__": 1, "constructor": 2}');
  expect(Object.entries(await columnsOf(await writeTable([row], format)))).toEqual([
    ["__proto__", [1]],
    ["constructor", [2]],
  ]);
});

it("counts rows, not lines, in the warnings about a file that has no lines", async () => {
  const rows = SAMPLE.map((row, at) => ({ ...row, shop: at === 5 ? "oops" : `${at}` }));
  const { warnings } = await readTable(await writeTable(rows, "parquet"));
  expect(warnings[0].message).toContain('"oops" in row 6');
});

describe("options", () => {
  it.each([
    ["csv", { sheet: 1 }],
    ["json", { delimiter: ";" }],
    ["xlsx", { encoding: "utf-8" }],
    ["parquet", { sheet: "Sales" }],
    ["parquet", { format: "arrow" }],
    ["csv", { format: "xlsx" }],
    ["csv", { format: "xls" }],
  ])("refuses, for %s, %o", async (format, options) => {
    const error = await refusalOf(await WRITERS[format](SAMPLE), options as never);
    expect(error.option).toBe(Object.keys(options)[0]);
  });

  it("suggests its own options, as well as those for CSV", async () => {
    expect((await refusalOf("y\n1", { sheets: 1 } as never)).message).toContain('"sheet"');
  });

  it("refuses an encoding for text, on which it would have no effect", async () => {
    const options = { encoding: "windows-1251" };
    expect((await refusalOf("y\n1", options)).option).toBe("encoding");
    expect(() => readCsv("y\n1", options)).toThrow("Give the bytes");
  });

  it("follows a stated format", async () => {
    expect(await columnsOf('{"y": 1, "tags": ["a"]}', { format: "jsonl" })).toEqual({ y: [1] });
  });

  it.each(["[Date],[Sales]", '"date","sales"'])(
    "takes %s for the header of a CSV file",
    async (header) => {
      expect(Object.values(await columnsOf(`${header}\n2024-01-31,1`))).toEqual([
        ["2024-01-31"],
        [1],
      ]);
    },
  );

  it("refuses what is no file, no rows or no format", async () => {
    expect((await refusalOf(7 as never)).code).toBe("INVALID_PARAMETER");
    await expect(writeTable([null as never], "json")).rejects.toThrow("Expected rows");
    await expect(writeTable([], "xlsx" as never)).rejects.toThrow('"csv", "json" or "parquet"');
  });
});

it.for(["sales.csv", "C:\\data\\Sales.XLSX"])(
  "says that %s is a name, not a table",
  async (name) => {
    await expect(readTable(name)).rejects.toThrow("is the name of a file. Pass its contents");
  },
);

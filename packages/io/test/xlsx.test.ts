import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { codesOf, columnsOf, fixture, limit, refusalOf, SALES } from "./tables.js";

// The fixtures are the work of openpyxl and XlsxWriter, in oracles/formats.py.
const book = fixture("cells.xlsx");

/** A fixture whose only sheet has been edited. */
function edited(edit: (xml: string) => string, level: 0 | 6 = 6): Buffer {
  const { "xl/worksheets/sheet1.xml": sheet, ...others } = unzipSync(fixture("mac.xlsx"));
  const parts = { ...others, "xl/worksheets/sheet1.xml": strToU8(edit(strFromU8(sheet))) };
  return Buffer.from(zipSync(parts, { level }));
}

describe("cells", () => {
  it("reads past titles, units and totals, with cached results and errors as missing", async () => {
    expect(await columnsOf(fixture("report.xlsx"))).toEqual(SALES);
    expect(await codesOf(fixture("report.xlsx"))).toEqual(["DROPPED_TOTALS"]);
  });

  it("warns of formulas that were never calculated", async () => {
    expect((await columnsOf(book, { sheet: "Formulas" })).y).toEqual([1, NaN, 3]);
    expect(await codesOf(book, { sheet: "Formulas" })).toEqual(["UNCALCULATED_FORMULAS"]);
  });

  it.each([{}, { decimal: "," as const }])(
    "applies a decimal comma to text alone: %o",
    async (given) => {
      expect(await columnsOf(book, { sheet: "Text", ...given })).toEqual({
        date: SALES.date.slice(0, 3),
        sales: [1200.5, 2.125, 980.25],
        stored: [1.234, 2.345, 3.456],
      });
    },
  );

  it("counts serial dates that lost their format in the workbook's own date system", async () => {
    const unformatted = edited((xml) => xml.replaceAll(/ s="\d+"/g, ""));
    expect(await codesOf(unformatted)).toEqual(["NUMBERS_AS_DATES"]);
    expect(await columnsOf(unformatted)).toEqual(SALES);
  });

  it("knows both date systems, and that 1900 had no leap day", async () => {
    expect(await columnsOf(fixture("mac.xlsx"))).toEqual(SALES);
    expect((await columnsOf(book, { sheet: "1900" })).date).toEqual(["1900-02-28", "1900-03-01"]);
  });

  it("reads every hour of a day exactly", async () => {
    const { ts, y } = await columnsOf(book, { sheet: "Hours" });
    expect(ts).toEqual(y.map((hour) => `2024-01-01T${String(hour).padStart(2, "0")}:00:00`));
  });

  it("rounds times to the second unless their format shows more, and reads inline text", async () => {
    expect(await columnsOf(fixture("inline.xlsx"))).toEqual({
      fine: ["2024-01-01T00:00:00.250", "2024-01-01T00:00:00.500"],
      coarse: ["2024-01-01T01:00:00", "2024-01-01T02:00:00"],
      "a <b> & c": [true, false],
    });
  });

  it("joins a column of clocks to the dates", async () => {
    const { date } = await columnsOf(book, { sheet: "Clocks" });
    expect(date).toEqual([0, 1, 2].map((hour) => `2024-01-30T0${hour}:00:00`));
  });

  it("reads prefixed elements, and rows with no numbers", async () => {
    const prefixed = edited((xml) =>
      xml.replaceAll(/<(\/?)(?=\w)/g, "<$1x:").replaceAll(/ r="\d+"/g, ""),
    );
    expect(await columnsOf(prefixed)).toEqual(SALES);
  });

  it("takes __proto__ and constructor as names like any other", async () => {
    const columns = await columnsOf(book, { sheet: "Keys" });
    expect(Object.keys(columns)).toEqual(["date", "__proto__", "constructor"]);
  });
});

describe("sheets", () => {
  it("takes the only visible table, among a cover, a hidden and a blank sheet", async () => {
    expect(await columnsOf(fixture("one-table.xlsx"))).toEqual(SALES);
  });

  it("lists several tables and asks for one", async () => {
    const error = await refusalOf(book);
    expect(error.option).toBe("sheet");
    expect(error.message).toContain('"Sales", "Text", "Hours"');
  });

  it.each(["Sales", " sales", 1, "1"])("finds sheet %o", async (sheet) => {
    expect(await columnsOf(book, { sheet })).toEqual(SALES);
  });

  it.each(["Costs", 9, 0, 1.5, "Blank"])("refuses sheet %o", async (sheet) => {
    expect((await refusalOf(fixture("one-table.xlsx"), { sheet })).option).toBe("sheet");
  });
});

describe("refusals", () => {
  const padded = (): Buffer => edited((xml) => xml + " ".repeat(200_000));

  it("refuses a workbook that unpacks past the limit", async () => {
    limit({ unpackedBytes: 100_000 });
    expect((await refusalOf(padded())).option).toBe("setLimits({ unpackedBytes })");
  });

  it.each([
    ["numbers", "<row><c><v>1</v></c><c><v>2</v></c></row>"],
    ["texts, with prefixes", '<x:row r="9"><x:c><x:is><x:t>a</x:t></x:is></x:c></x:row>'],
  ])("refuses too many rows of %s before it parses the first", async (_, row) => {
    limit({ rows: 50_000 });
    const unreadable = '<sheetData><row><c r="nowhere"/></row>';
    const long = edited((xml) => xml.replace("<sheetData>", unreadable + row.repeat(50_002)), 0);
    expect((await refusalOf(long)).option).toBe("setLimits({ rows })");
  });

  it("counts no formatted empty rows towards the limit", async () => {
    limit({ rows: 50 });
    const formatted = `${'<row><c s="1"/></row>'.repeat(100)}</sheetData>`;
    expect(await columnsOf(edited((xml) => xml.replace("</sheetData>", formatted)))).toEqual(SALES);
  });

  it("stops unpacking a part that understates its size", async () => {
    const zip = padded();
    zip.writeUInt32LE(1000, zip.lastIndexOf("PK\x01\x02") + 24);
    expect((await refusalOf(zip)).message).toContain("more than its stated size");
  });

  it("notices a changed digit", async () => {
    const zip = edited((xml) => xml, 0);
    zip.write("9", zip.indexOf("1.234"));
    expect((await refusalOf(zip)).message).toContain("checksum");
  });

  it("refuses a lone cell at XFD1048576", async () => {
    expect((await refusalOf(fixture("far-cell.xlsx"))).option).toBe("setLimits({ columns })");
  });

  it("names old and encrypted workbooks, and other archives", async () => {
    const compound = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);
    expect((await refusalOf(compound)).message).toContain("old xls workbook, or an encrypted one");
    const archive = zipSync({ "sales.csv": strToU8("ts,y") });
    expect((await refusalOf(archive)).message).toContain("no xlsx workbook");
  });
});

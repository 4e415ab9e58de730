import { listCountries, listHolidays, loadCalendar } from "@foresail/holidays";
import { describe, expect, test } from "vitest";
import { daysOf, namesIn } from "./names-in.js";
import europe from "./oracles/europe.json" with { type: "json" };

/** Every country that Greykite takes, with python-holidays 0.13 and holidays-ext 0.0.7. */
const GREYKITE_COUNTRIES = `
  ABW AE AGO AO AR ARE ARG AT AU AUS AUT AW AZ AZE Angola Argentina Aruba Australia Austria
  Azerbaijan BD BDI BE BEL BG BGD BI BLG BLR BR BRA BW BWA BY Bangladesh Belarus Belgium Botswana
  Brazil Bulgaria Burundi CA CAN CH CHE CHL CHN CL CN CO COL CUW CW CZ CZE Canada Chile China
  Colombia Croatia Curacao Czechia DE DEU DJ DJI DK DNK DO DOM Denmark Djibouti DominicanRepublic
  ECB EE EG EGY ES ESP EST ET ETH Egypt England Estonia Ethiopia EuropeanCentralBank FI FIN FR FRA
  Finland France GB GBR GE GEO GR GRC Georgia Germany Greece HK HKG HN HND HR HRV HU HUN Honduras
  HongKong Hungary ID IE IL IM IN IND IRL IS ISL ISR IT ITA Iceland India Indonesia Ireland
  IsleOfMan Israel Italy JAM JM JP JPN Jamaica Japan KAZ KE KEN KOR KR KZ Kazakhstan Kenya Korea
  LS LSO LT LTU LU LUX LV LVA Latvia Lesotho Lithuania Luxembourg MA MEX MK MKD MOR MOZ MW MWI MX
  MY MYS MZ Malawi Malaysia Mexico Morocco Mozambique NA NAM NG NGA NI NIC NL NLD NO NOR NZ NZL
  Namibia Netherlands NewZealand Nicaragua Nigeria NorthMacedonia NorthernIreland Norway PE PER PH
  PK PL POL PRT PRTE PRY PT PTE PY Pakistan Paraguay Peru Philippines Poland Portugal PortugalExt
  RO ROU RS RU RUS Romania Russia SA SAU SE SG SGP SI SK SRB SVK SVN SWE SZ SZW SaudiArabia
  Scotland Serbia Singapore Slovakia Slovenia SouthAfrica Spain Swaziland Sweden Switzerland TAR
  TH TN TR TUN TUR TW TWN Taiwan Thailand Tunisia Turkey UA UK UKR URY US USA UY UZ UZB Ukraine
  UnitedArabEmirates UnitedKingdom UnitedStates Uruguay Uzbekistan VE VEN VN VNM Venezuela Vietnam
  Wales ZA ZAF ZM ZMB ZW ZWE Zambia Zimbabwe
`
  .trim()
  .split(/\s+/);

const IN_2024 = { from: 2024, to: 2024 };

describe("countries", () => {
  test("each of Greykite's has from 5 to 30 days off in a year", async () => {
    const { countries, warnings } = await loadCalendar(GREYKITE_COUNTRIES, IN_2024);
    expect(Object.keys(countries)).toEqual(GREYKITE_COUNTRIES);
    expect(warnings).toEqual([]);
    for (const [country, { dates }] of Object.entries(countries)) {
      expect(dates.length, country).toBeGreaterThanOrEqual(5);
      expect(dates.length, country).toBeLessThanOrEqual(30);
    }
  });

  test.each([
    ["BLG", "BG"],
    ["BGR", "BG"],
    ["MOR", "MA"],
    ["SZW", "SZ"],
    ["Swaziland", "SZ"],
    ["Korea", "KR"],
    ["Czechia", "CZ"],
    ["IsleOfMan", "IM"],
    ["Georgia", "GE"],
    ["PRTE", "PortugalExt"],
    ["TAR", "EuropeanCentralBank"],
    ["England", "GB-ENG"],
    ["Scotland", "GB-SCT"],
    ["NorthernIreland", "UK-NIR"],
    ["us-california", "US-CA"],
    ["Canada", "CA-ON"],
    ["Guinea-Bissau", "GW"],
  ])("%s is %s", async (name, code) => {
    expect(await namesIn(name, 2024)).toEqual(await namesIn(code, 2024));
  });

  test.each(Object.entries(europe.in2021))("%s has python-holidays' days", async (name, dates) => {
    const { countries } = await loadCalendar([name], { from: 2021, to: 2021 });
    expect(countries[name].dates).toEqual(dates.split(" "));
  });

  test("the UK has the dates and names of python-holidays", async () => {
    const { holidays } = await listHolidays(["UK"], europe.years);
    const expected = Object.entries(europe.UnitedKingdom).flatMap(([name, dates]) =>
      dates.split(" ").map((date) => ({ date, name })),
    );
    expect(holidays.map(({ date }) => date)).toEqual(
      [...new Set(expected.map(({ date }) => date))].sort(),
    );
    const names = new Map(holidays.map(({ date, name }) => [date, name]));
    for (const { date, name } of expected) expect(names.get(date), date).toContain(name);
  });

  test("the ten holidays that Silverkite models are where they belong", async () => {
    const { holidays } = await listHolidays(["US", "GB", "IN", "FR", "CN"], IN_2024);
    const where = (wanted: string) =>
      holidays
        .filter(({ name }) => name === wanted)
        .map(({ country, date }) => `${country} ${date.slice(5)}`)
        .join(", ");
    expect(where("New Year's Day")).toBe("US 01-01, GB 01-01, FR 01-01, CN 01-01");
    expect(where("Chinese New Year")).toBe("CN 02-10");
    expect(where("Christmas Day")).toBe("US 12-25, GB 12-25, IN 12-25, FR 12-25");
    expect(where("Independence Day")).toBe("US 07-04, IN 08-15");
    expect(where("Thanksgiving")).toBe("US 11-28");
    expect(where("Labor Day")).toBe("US 09-02");
    expect(where("Good Friday")).toBe("GB 03-29, IN 03-29");
    expect(where("Easter Monday [England, Wales, Northern Ireland]")).toBe("GB 04-01");
    expect(where("Memorial Day")).toBe("US 05-27");
    expect(where("Veterans Day")).toBe("US 11-11");
  });

  test("Bangladesh keeps its fixed days on their dates, and its lunar ones move", async () => {
    expect(await daysOf("Language Martyrs' Day", "BD", 2024)).toEqual(["02-21"]);
    expect(await daysOf("Victory Day", "BD", 2024)).toEqual(["12-16"]);
    expect(await daysOf("Christmas Day", "BD", 2024)).toEqual(["12-25"]);
    expect(await daysOf("Janmashtami", "BD", 2024)).toEqual(["08-26"]);
  });
});

describe("subdivisions", () => {
  test.each([
    ["US-CA", "03-31", "César Chávez Day"],
    ["DE-BY", "01-06", "Epiphany"],
    ["GB-SCT", "08-05", "Summer Bank Holiday [Scotland]"],
  ])("%s has a day of its own on %s", async (code, day, name) => {
    expect((await namesIn(code, 2024))[day]).toBe(name);
  });

  test("each has its country's names and added holidays", async () => {
    expect(await daysOf("Labor Day", "US-CA", 2024)).toEqual(["09-02"]);
    expect(await daysOf("Veterans Day (Observed)", "US-CA", 2023)).toEqual(["11-10"]);
    expect(await daysOf("Diwali", "IN-MH", 2024)).toEqual(["10-31"]);
  });

  test("a nation of the UK lacks the days of the others", async () => {
    expect(await daysOf("[England", "Scotland", 2024)).toEqual([]);
    expect(await daysOf("[Scotland]", "Wales", 2024)).toEqual([]);
  });
});

describe("listings", () => {
  test("a country comes with its other names and its subdivisions", async () => {
    expect((await listCountries()).find(({ code }) => code === "US")).toEqual({
      code: "US",
      name: "United States",
      aliases: ["USA", "United States of America"],
      subdivisions: expect.arrayContaining([{ code: "US-CA", name: "California" }]),
    });
  });

  test("every listed name selects its country, and every subdivision has holidays", async () => {
    for (const { code, name, aliases, subdivisions } of await listCountries()) {
      const parts = subdivisions.map((part) => part.code);
      const { countries } = await loadCalendar([code, name, ...aliases, ...parts], IN_2024);
      for (const each of [name, ...aliases]) expect(countries[each], each).toEqual(countries[code]);
      for (const part of parts) expect(countries[part].dates.length, part).toBeGreaterThan(3);
    }
  });

  test("holidays are listed by date, then as the countries were given, each once", async () => {
    const { holidays } = await listHolidays(["US", "France", "US"], IN_2024);
    expect(holidays.slice(0, 3)).toEqual([
      { country: "US", date: "2024-01-01", name: "New Year's Day" },
      { country: "France", date: "2024-01-01", name: "New Year's Day" },
      { country: "US", date: "2024-01-15", name: "Martin Luther King Jr. Day" },
    ]);
    const dates = holidays.map(({ date }) => date);
    expect(dates).toEqual([...dates].sort());
  });
});

import { loadCalendar } from "@foresail/holidays";
import Holidays from "date-holidays";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { daysOf, namesIn } from "./names-in.js";
import federal from "./oracles/us-federal.json" with { type: "json" };

describe("holidays", () => {
  test("the weekdays off in the US are those of pandas' federal calendar", async () => {
    const { countries } = await loadCalendar(["US"], federal.years);
    const isWeekday = (date: string) => ![0, 6].includes(new Date(date).getUTCDay());
    expect(countries.US.dates.filter(isWeekday)).toEqual(federal.dates);
  });

  test("US holidays have python-holidays' names, and observed days their own", async () => {
    expect(await namesIn("US", 2021)).toEqual({
      "01-01": "New Year's Day",
      "01-18": "Martin Luther King Jr. Day",
      "02-15": "Washington's Birthday",
      "05-31": "Memorial Day",
      "06-18": "Juneteenth National Independence Day (Observed)",
      "06-19": "Juneteenth National Independence Day",
      "07-04": "Independence Day",
      "07-05": "Independence Day (Observed)",
      "09-06": "Labor Day",
      "10-11": "Columbus Day",
      "11-11": "Veterans Day",
      "11-25": "Thanksgiving",
      "12-24": "Christmas Day (Observed)",
      "12-25": "Christmas Day",
      "12-31": "New Year's Day (Observed)",
    });
  });

  test.each([
    ["US", 2017, "11-10", "Veterans Day (Observed)"],
    ["US", 2018, "11-12", "Veterans Day (Observed)"],
    ["UK", 2024, "03-29", "Good Friday"],
    ["UK", 2024, "04-01", "Easter Monday [England, Wales, Northern Ireland]"],
    ["UK", 2025, "08-25", "Late Summer Bank Holiday [England, Wales, Northern Ireland]"],
    ["IsleOfMan", 2021, "08-30", "Late Summer Bank Holiday"],
    ["India", 2024, "08-15", "Independence Day"],
    ["France", 2024, "05-01", "Labour Day"],
    ["China", 2024, "05-01", "Labour Day"],
    ["China", 2020, "10-01", "Mid-Autumn Festival, National Day"],
    ["Taiwan", 2024, "10-10", "National Day, Double Tenth Day"],
  ])("in %s, %i-%s is %s", async (country, year, day, name) => {
    expect((await namesIn(country, year))[day]).toBe(name);
  });

  test.each([
    [2020, "01-25"],
    [2021, "02-12"],
    [2024, "02-10"],
  ])("each of China's two new years is one day, in %i too", async (year, day) => {
    expect(await daysOf("Chinese New Year", "CN", year)).toEqual([day]);
    expect(await daysOf("New Year's Day", "CN", year)).toEqual(["01-01"]);
  });

  test("a holiday of several days has each of them, without its eve", async () => {
    expect(await daysOf("Eid al-Fitr", "TR", 2024)).toEqual(["04-10", "04-11", "04-12"]);
  });

  test("a holiday that began in the year before is included", async () => {
    expect((await daysOf("Eid al-Adha", "AE", 2007)).slice(0, 2)).toEqual(["01-01", "01-02"]);
  });

  test("an afternoon off is no holiday", async () => {
    expect(await daysOf("Youth Day", "CN", 2024)).toEqual([]);
  });
});

describe("countries", () => {
  test("each is keyed as it was asked for, however it is spelled", async () => {
    const asked = ["UnitedStates", "United States", "USA", "us", "United States of America"];
    const { countries } = await loadCalendar(["US", ...asked], { from: 2024, to: 2024 });
    expect(Object.keys(countries)).toEqual(["US", ...asked]);
    for (const name of asked) expect(countries[name]).toEqual(countries.US);
  });

  test.each([
    ["UnitedKingdom", "GB"],
    ["Italy", "IT"],
    ["Curacao", "CW"],
    ["Cote d'Ivoire", "CI"],
    ["Saint Kitts and Nevis", "KN"],
    ["Niger", "NE"],
  ])("%s is %s", async (name, code) => {
    expect(await namesIn(name, 2024)).toEqual(await namesIn(code, 2024));
  });

  test("every country of date-holidays loads by code and by name, with tidy names", async () => {
    for (const [code, name] of Object.entries(new Holidays().getCountries("en"))) {
      const names = await namesIn(code, 2024);
      expect(Object.values(names).join(), code).toMatch(/^[^/’]+$/);
      expect(Object.values(names).join(), code).not.toContain("substitute");
      expect(await namesIn(name.replaceAll(" ", ""), 2024), name).toEqual(names);
    }
  });

  test.each([
    ["Frnace", /Did you mean "France"/],
    ["XX", /a code or an English name/],
    ["HolidaySum", /It is no country/],
    ["US-CX", /Did you mean "US-CA", "US-CO" or "US-CT"/],
    ["US-Califrnia", /Did you mean "US-California"/],
    ["AU-T", /Australia has the subdivisions "AU-ACT"/],
    ["JP-13", /Japan has no subdivisions/],
    ["XX-CA", /no holiday calendar for "XX"/],
    ["__proto__", /no holiday calendar for "__proto__"/],
    ["", /no holiday calendar for ""/],
  ])("%j is unknown", async (country, message) => {
    await expect(namesIn(country, 2024)).rejects.toMatchObject({
      code: "UNKNOWN_NAME",
      message: expect.stringMatching(message),
    });
  });
});

describe("years", () => {
  test("a span is its years one after another, with each date once and in order", async () => {
    const countries = fc.constantFrom("US", "GB", "AE", "SZ", "RU");
    const years = fc.integer({ min: 1990, max: 2040 });
    const property = fc.asyncProperty(countries, years, async (country, year) => {
      const datesIn = async (from: number, to: number) =>
        (await loadCalendar([country], { from, to })).countries[country].dates;
      const both = await datesIn(year, year + 1);
      expect(both).toEqual([...new Set(both)].sort());
      expect(both).toEqual([
        ...(await datesIn(year, year)),
        ...(await datesIn(year + 1, year + 1)),
      ]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([
    [{ from: 2025, to: 2024 }, /2025, is after years.to/],
    [{ from: 2024.5, to: 2025 }, /years.from must be a whole number/],
    [{ from: 2024, to: 20250 }, /up to 2999/],
  ])("%j is refused", async (years, message) => {
    await expect(loadCalendar(["US"], years)).rejects.toThrow(message);
  });
});

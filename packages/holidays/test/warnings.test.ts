import { listHolidays, loadCalendar } from "@foresail/holidays";
import { expect, test } from "vitest";
import { daysOf } from "./names-in.js";

async function messages(countries: string[], from: number, to: number): Promise<string[]> {
  const { warnings } = await loadCalendar(countries, { from, to });
  for (const { code } of warnings) expect(code).toBe("INCOMPLETE_CALENDAR");
  return warnings.map(({ message }) => message);
}

test("the five default countries lack nothing, from 1948 on", async () => {
  expect(await messages(["US", "UK", "India", "France", "China"], 1948, 2040)).toEqual([]);
});

test("each incomplete country gets one warning, naming the holidays and the years", async () => {
  expect(await messages(["Turkey", "US", "SG"], 1968, 2032)).toEqual([
    expect.stringMatching(/"Turkey" lacks .*Eid al-Fitr.* in 1968 to 1969\./),
    expect.stringMatching(/"SG" lacks .*"Deepavali" in 1968 to 1999 and 2031 to 2032/),
  ]);
});

test.each([
  ["TR", "Eid al-Fitr", 1970, 1969],
  ["TR", "Eid al-Fitr", 2076, 2077],
  ["IL", "Yom Kippur", 1969, 1968],
  ["IL", "Yom Kippur", 2099, 2100],
  ["NZ", "Matariki", 2052, 2053],
])("%s has %s in %i, and warns that it lacks it in %i", async (country, name, known, unknown) => {
  expect(await daysOf(name, country, known)).not.toEqual([]);
  expect(await messages([country], known, known)).toEqual([]);
  expect(await daysOf(name, country, unknown)).toEqual([]);
  expect(await messages([country], unknown, unknown)).toEqual([expect.stringContaining(name)]);
});

test("a year missing from the middle of a list is named", async () => {
  const [message] = await messages(["Guyana"], 2015, 2020);
  expect(message).toContain('lacks "Deepavali" in 2016.');
});

test("a subdivision is warned of as its country is", async () => {
  const [message] = await messages(["MY-10"], 2031, 2031);
  expect(message).toMatch(/"MY-10" lacks .*"Deepavali"/);
});

test("a holiday is not missed before it existed", async () => {
  expect(await messages(["NZ"], 2000, 2030)).toEqual([]);
});

test("a list of holidays says what it lacks", async () => {
  const { warnings } = await listHolidays(["SG"], { from: 2031, to: 2031 });
  expect(warnings.map(({ code }) => code)).toEqual(["INCOMPLETE_CALENDAR"]);
});

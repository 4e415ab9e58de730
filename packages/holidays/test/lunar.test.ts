import { DAY } from "@foresail/core/internal";
import { listHolidays } from "@foresail/holidays";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { daysOf } from "./names-in.js";
import china from "./oracles/china.json" with { type: "json" };
import india from "./oracles/india.json" with { type: "json" };

/** The published dates that we do not give, and by how many days ours is later. */
async function misses(country: string, name: string, published: string) {
  const dates = published.split(" ");
  const [from, to] = [dates[0], dates[dates.length - 1]].map((date) => Number(date.slice(0, 4)));
  const ours = (await listHolidays([country], { from, to })).holidays.filter((h) =>
    h.name.includes(name),
  );
  expect(ours).toHaveLength(dates.length);
  return dates
    .map((date, i) => ({ date, days: (Date.parse(ours[i].date) - Date.parse(date)) / DAY }))
    .filter(({ days }) => days !== 0);
}

describe("India, against python-holidays", () => {
  test.each(["Diwali", "Holi", "Maha Shivaratri", "Janmashtami"] as const)(
    "%s is on the published date in every year from 2001 to 2035",
    async (name) => {
      expect(await misses("IN", name, india[name])).toEqual([]);
    },
  );

  test.each([
    ["Dussehra", 2, []],
    ["Guru Nanak Jayanti", 2, []],
    ["Ram Navami", 3, []],
    ["Eid al-Fitr", 4, []],
    ["Eid al-Adha", 3, []],
    ["Ashura", 4, []],
    ["Mawlid", 3, []],
    // A month later than the same source's Ram Navami, which is four lunar days before it.
    ["Mahavir Jayanti", 2, ["2010-04-28"]],
    // These four are a week or more from a full moon, on which the festival is kept.
    ["Buddha Purnima", 2, ["2001-04-30", "2002-05-19", "2003-05-08", "2004-05-26"]],
  ] as const)("%s is a day out in %i years", async (name, count, further) => {
    const missed = await misses("IN", name, india[name]);
    expect(missed.filter(({ days }) => Math.abs(days) === 1)).toHaveLength(count);
    const far = missed.filter(({ days }) => Math.abs(days) > 1);
    expect(far.map(({ date }) => date)).toEqual(further);
  });

  test("in any year, Diwali is 18 to 21 days after Dussehra and there is an Eid", async () => {
    const property = fc.asyncProperty(fc.integer({ min: 1000, max: 2999 }), async (year) => {
      const { holidays } = await listHolidays(["IN"], { from: year, to: year });
      const times = (wanted: string) =>
        holidays.filter(({ name }) => name.includes(wanted)).map(({ date }) => Date.parse(date));
      expect(times("Diwali")).toHaveLength(1);
      expect([18, 19, 20, 21]).toContain((times("Diwali")[0] - times("Dussehra")[0]) / DAY);
      expect([1, 2]).toContain(times("Eid al-Fitr").length);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe("China", () => {
  test.each(Object.entries(china))(
    "%s is python-holidays' from 1948 to 2050",
    async (name, dates) => {
      expect(await misses("CN", name, dates)).toEqual([]);
    },
  );

  test("every year has the same twelve holidays, 2021 among them", async () => {
    for (let year = 2015; year <= 2030; year++) {
      const { holidays } = await listHolidays(["CN"], { from: year, to: year });
      expect(holidays.flatMap(({ name }) => name.split(", "))).toHaveLength(12);
    }
  });

  test("the Spring Festival runs from the eve to the third day", async () => {
    expect(await daysOf("Spring Festival", "CN", 2025)).toEqual(["01-28", "01-30", "01-31"]);
  });
});

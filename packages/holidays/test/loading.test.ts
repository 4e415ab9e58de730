import { afterEach, expect, test, vi } from "vitest";

/** The package with an empty cache. */
async function freshPackage() {
  vi.resetModules();
  return await import("@foresail/holidays");
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.doUnmock("date-holidays");
});

test("date-holidays is loaded only for what the tables lack", async () => {
  const importLibrary = vi.fn(() => vi.importActual("date-holidays"));
  vi.doMock("date-holidays", importLibrary);
  const { listCountries, loadCalendar } = await freshPackage();
  const years = { from: 2023, to: 2024 };

  expect(await loadCalendar([], years)).toEqual({
    firstYear: 2023,
    lastYear: 2024,
    countries: {},
    warnings: [],
  });
  await loadCalendar(["UnitedStates", "uk", "IND", "France", "CN", "Canada"], years);
  await listCountries();
  await expect(loadCalendar(["Untied States"], years)).rejects.toThrow('"United States"');
  expect(importLibrary).not.toHaveBeenCalled();
  await loadCalendar(["US-CA"], years);
  expect(importLibrary).toHaveBeenCalled();
});

test("the computer's time zone changes nothing", async () => {
  const calendarIn = async (zone: string) => {
    vi.stubEnv("TZ", zone);
    vi.resetModules();
    const { computeHolidays } = await import("../src/compute-holidays.js");
    const codes = ["US", "GB", "IN", "FR", "CN", "TR", "IL"];
    return codes.map((code) => computeHolidays(code, { from: 2014, to: 2018 }));
  };
  const expected = await calendarIn("UTC");
  // The two ends of the clock, and two zones whose clocks changed in those years, one at midnight.
  for (const zone of [
    "Pacific/Kiritimati",
    "Pacific/Pago_Pago",
    "America/Sao_Paulo",
    "US/Pacific",
  ]) {
    expect(await calendarIn(zone), zone).toEqual(expected);
    expect(new Date(2024, 0).getTimezoneOffset()).not.toBe(0);
  }
});

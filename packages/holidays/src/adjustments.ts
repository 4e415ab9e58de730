import type { DayOff } from "./day-off.js";
import { chineseFestivals } from "./lunar/china.js";
import { HINDU_FESTIVALS, hinduDay } from "./lunar/hindu.js";
import { indianFestivals } from "./lunar/india.js";
import { UNITED_KINGDOM } from "./united-kingdom.js";

/** By rule: the holiday's name, with any dates on which the rule does not hold. */
type Rules = Readonly<Record<string, string | { name: string; disable: string[] }>>;

/** How a country's calendar departs from date-holidays. Rules are in that library's grammar. */
export interface Adjustments {
  /** The country to start from, for a calendar that the library lacks. */
  readonly basedOn?: string;
  /** Our name for a holiday, by the library's name with straight apostrophes. */
  readonly names?: Readonly<Record<string, string>>;
  /** Our name for the days of one rule. It comes before `names`. */
  readonly namesByRule?: Readonly<Record<string, string>>;
  readonly ignoredRules?: RegExp;
  /** Public holidays that the library lacks, or does not count as public. */
  readonly addedRules?: Rules;
  /** Like `addedRules`, but not passed on to subdivisions. */
  readonly wholeCountryRules?: Rules;
  /** The holidays of a year that we work out ourselves. */
  readonly computedDays?: (year: number) => DayOff[];
  /** By name, the year before which a listed holiday is not missing, since it did not exist. */
  readonly firstHeld?: Readonly<Record<string, number>>;
}

/** By code. The names are those that Greykite's configurations use. */
export const ADJUSTMENTS: Readonly<Record<string, Adjustments | undefined>> = {
  BD: {
    // The library has the first three a day late, and gives the lunar ones fixed dates.
    ignoredRules: /^(bengali-revised (11-9|9-2|9-11)|05-19|08-24|10-08)$/,
    addedRules: {
      "02-21": "Language Martyrs' Day",
      "12-16": "Victory Day",
      "12-25": "Christmas Day",
    },
    computedDays: (year) => [
      { name: "Buddha's Birthday", day: hinduDay(HINDU_FESTIVALS["Buddha Purnima"], year) },
      { name: "Krishna Janmashtami", day: hinduDay(HINDU_FESTIVALS.Janmashtami, year) },
      { name: "Durga Puja", day: hinduDay(HINDU_FESTIVALS.Dussehra, year) },
    ],
  },
  CN: {
    // The library lists the bridging days of 2021 alone, and 1 June is a day off only for children.
    ignoredRules: /^(chinese|2021-|06-01)/,
    computedDays: chineseFestivals,
  },
  // The closing days of the TARGET payment system, as they have been since 2002.
  ECB: {
    addedRules: {
      "01-01": "New Year's Day",
      "easter -2": "Good Friday",
      "easter 1": "Easter Monday",
      "05-01": "1 May (Labour Day)",
      "12-25": "Christmas Day",
      "12-26": "26 December",
    },
  },
  GB: UNITED_KINGDOM,
  IM: { addedRules: { "monday before 09-01 since 1971": "Late Summer Bank Holiday" } },
  IN: { computedDays: indianFestivals },
  NZ: { firstHeld: { Matariki: 2022 } },
  // Portugal, with the days that most employers give besides.
  PTE: {
    basedOn: "PT",
    addedRules: {
      "easter -47": "Carnival",
      "06-13": "St. Anthony's Day",
      "12-24": "Christmas Eve",
      "12-26": "26 December",
      "12-31": "New Year's Eve",
    },
  },
  US: {
    names: {
      Juneteenth: "Juneteenth National Independence Day",
      "Labour Day": "Labor Day",
      "Thanksgiving Day": "Thanksgiving",
    },
    addedRules: {
      "substitutes 11-11 if sunday then next monday if saturday then previous friday":
        "Veterans Day",
    },
  },
};

/** How a country's calendar departs from date-holidays. Rules are in that library's grammar. */
export interface Adjustments {
  /** Our name for a holiday, by the library's name with straight apostrophes. */
  readonly names?: Readonly<Record<string, string>>;
  /** Our name for the days of one rule. It comes before `names`. */
  readonly namesByRule?: Readonly<Record<string, string>>;
  /** Public holidays that the library lacks, or does not count as public. */
  readonly addedRules?: Readonly<Record<string, { name: string; substitute?: boolean }>>;
  readonly ignoredRules?: RegExp;
}

/** By two-letter code. The names are those that Greykite's configurations use. */
export const ADJUSTMENTS: Readonly<Record<string, Adjustments | undefined>> = {
  CN: {
    // Only the first day of the lunar year, so that a window around it means the same each year.
    namesByRule: { "chinese 01-0-01": "Chinese New Year" },
    // The library lists the bridging days of 2021 and of no other year.
    ignoredRules: /^2021-/,
  },
  GB: {
    names: { "Easter Monday": "Easter Monday [England, Wales, Northern Ireland]" },
    addedRules: {
      "monday before 09-01 since 1971": {
        name: "Late Summer Bank Holiday [England, Wales, Northern Ireland]",
      },
    },
  },
  US: {
    names: {
      Juneteenth: "Juneteenth National Independence Day",
      "Labour Day": "Labor Day",
      "Thanksgiving Day": "Thanksgiving",
    },
    addedRules: {
      "substitutes 11-11 if sunday then next monday if saturday then previous friday": {
        name: "Veterans Day",
        substitute: true,
      },
    },
  },
};

import type { Adjustments } from "./adjustments.js";

const LATE_SUMMER = "Late Summer Bank Holiday [England, Wales, Northern Ireland]";
const SUMMER = "Summer Bank Holiday [Scotland]";
const SECOND_OF_JANUARY = "New Year Holiday [Scotland]";
const ST_ANDREW = "St. Andrew's Day [Scotland]";
const ST_PATRICK = "St. Patrick's Day [Northern Ireland]";
const BOYNE = "Battle of the Boyne [Northern Ireland]";

/** As in python-holidays, the UK has the days of all four nations, and a name says whose it is. */
export const UNITED_KINGDOM: Adjustments = {
  names: {
    "Battle of the Boyne (Orangemen's Day)": BOYNE,
    "Early May bank holiday (VE day)": "May Day",
    "Easter Monday": "Easter Monday [England, Wales, Northern Ireland]",
    "January 2nd": SECOND_OF_JANUARY,
    "Queen's Diamond Jubilee": "Diamond Jubilee of Elizabeth II",
    "Queen's Platinum Jubilee": "Platinum Jubilee of Elizabeth II",
    "St Andrew's Day": ST_ANDREW,
    "St Patrick's Day": ST_PATRICK,
  },
  namesByRule: { "1st monday in August": SUMMER, "1st monday before 09-01": LATE_SUMMER },
  // The library has these two in every year, and misses most of the years in which they moved.
  ignoredRules: /^1st monday (in May|before 06-01)$/,
  addedRules: {
    "1st monday in May since 1978": { name: "May Day", disable: ["1995-05-01", "2020-05-04"] },
    "1995-05-08": "May Day",
    "monday before 06-01 since 1971": {
      name: "Spring Bank Holiday",
      disable: ["1977-05-30", "2002-05-27", "2012-05-28", "2022-05-30"],
    },
    "1977-06-06": "Spring Bank Holiday",
    "2002-06-04": "Spring Bank Holiday",
    "2012-06-04": "Spring Bank Holiday",
    "2022-06-02": "Spring Bank Holiday",
    "1977-06-07": "Silver Jubilee of Elizabeth II",
    "1981-07-29": "Wedding of Charles and Diana",
    "1999-12-31": "Millennium Celebrations",
    "2002-06-03": "Golden Jubilee of Elizabeth II",
    "2011-04-29": "Wedding of William and Catherine",
  },
  wholeCountryRules: {
    "01-02": SECOND_OF_JANUARY,
    "substitutes 01-02 if saturday then next monday if sunday,monday then next tuesday":
      SECOND_OF_JANUARY,
    "03-17": ST_PATRICK,
    "substitutes 03-17 if saturday,sunday then next monday": ST_PATRICK,
    "07-12": BOYNE,
    "1st monday in August": SUMMER,
    "monday before 09-01 since 1971": LATE_SUMMER,
    "11-30": ST_ANDREW,
  },
};

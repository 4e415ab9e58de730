import { ForesailError, type ParamInputs } from "@foresail/core";
import { quote, suggest } from "@foresail/core/internal";
import type { Silverkite } from "@foresail/estimators";

/** How a template departs from Silverkite's defaults. */
export type Settings = ParamInputs<Silverkite["declaration"]>;

export type Prefix = "HOURLY" | "DAILY" | "WEEKLY";

type Orders = readonly [
  yearly: number,
  quarterly: number,
  monthly: number,
  weekly: number,
  daily: number,
];

const ORDERS: Record<Prefix, Record<string, Orders>> = {
  HOURLY: {
    LT: [8, 0, 0, 3, 5],
    NM: [15, 0, 0, 4, 8],
    HV: [25, 0, 0, 6, 12],
    LTQM: [8, 2, 2, 3, 5],
    NMQM: [15, 3, 3, 4, 8],
    HVQM: [25, 4, 4, 6, 12],
  },
  DAILY: {
    LT: [8, 0, 0, 3, 0],
    NM: [15, 0, 0, 3, 0],
    HV: [25, 0, 0, 4, 0],
    LTQM: [8, 3, 2, 3, 0],
    NMQM: [15, 4, 4, 3, 0],
    HVQM: [25, 6, 4, 4, 0],
  },
  WEEKLY: {
    LT: [8, 0, 0, 0, 0],
    NM: [15, 0, 0, 0, 0],
    HV: [25, 0, 0, 0, 0],
    LTQM: [8, 2, 2, 0, 0],
    NMQM: [15, 3, 3, 0, 0],
    HVQM: [25, 4, 4, 0, 0],
  },
};

/** The bins, and for light and for heavier detection the candidates' distance and the quiet end. */
const DETECTION = {
  HOURLY: { bins: "D", light: ["7D", "30D"], heavy: ["15D", "30D"] },
  DAILY: { bins: "7D", light: ["15D", "90D"], heavy: ["15D", "180D"] },
  WEEKLY: { bins: "7D", light: ["14D", "180D"], heavy: ["14D", "180D"] },
} as const;

export const NO_HOLIDAYS: Settings = {
  holidayLookupCountries: [],
  holidaysToModelSeparately: [],
  holidayPreNumDays: 0,
  holidayPostNumDays: 0,
};

export function seasonality([yearly, quarterly, monthly, weekly, daily]: Orders): Settings {
  return {
    yearlySeasonality: yearly,
    quarterlySeasonality: quarterly,
    monthlySeasonality: monthly,
    weeklySeasonality: weekly,
    dailySeasonality: daily,
  };
}

function changepoints(prefix: Prefix, weight: "light" | "heavy", strength: number): Settings {
  const [distance, quietEnd] = DETECTION[prefix][weight];
  return {
    changepointsDict: {
      method: "auto",
      resampleFreq: DETECTION[prefix].bins,
      regularizationStrength: strength,
      potentialChangepointDistance: distance,
      noChangepointDistanceFromEnd: quietEnd,
      yearlySeasonalityOrder: 15,
      yearlySeasonalityChangeFreq: weight === "heavy" ? "365D" : null,
    },
  };
}

function holidays(days: number, separately: "auto" | []): Settings {
  return {
    holidayLookupCountries: "auto",
    holidaysToModelSeparately: separately,
    holidayPreNumDays: days,
    holidayPostNumDays: days,
  };
}

/** The values of each keyword. A name that leaves a keyword out gets its first. */
function keywordsOf(prefix: Prefix): Record<string, Record<string, Settings>> {
  const orders = Object.entries(ORDERS[prefix]).map(([name, each]) => [name, seasonality(each)]);
  return {
    SEAS: { ...Object.fromEntries(orders), NONE: seasonality([0, 0, 0, 0, 0]) },
    GR: { LINEAR: { growthTerm: "linear" }, NONE: { growthTerm: null } },
    CP: {
      NONE: { changepointsDict: null },
      LT: changepoints(prefix, "light", 0.6),
      NM: changepoints(prefix, "heavy", 0.5),
      HV: changepoints(prefix, "heavy", 0.3),
    },
    HOL: {
      NONE: NO_HOLIDAYS,
      SP1: holidays(1, "auto"),
      SP2: holidays(2, "auto"),
      SP4: holidays(4, "auto"),
      TG: holidays(3, []),
    },
    FEASET: {
      OFF: { featureSetsEnabled: false },
      AUTO: { featureSetsEnabled: "auto" },
      ON: { featureSetsEnabled: true },
    },
    ALGO: {
      LINEAR: { fitAlgorithmDict: { fitAlgorithm: "linear" } },
      RIDGE: { fitAlgorithmDict: { fitAlgorithm: "ridge" } },
      SGD: { fitAlgorithmDict: { fitAlgorithm: "sgd" } },
      LASSO: { fitAlgorithmDict: { fitAlgorithm: "lasso" } },
    },
    AR: { OFF: { autoregDict: null }, AUTO: { autoregDict: "auto" } },
    DSI: {
      AUTO: { maxDailySeasInteractionOrder: prefix === "HOURLY" ? 5 : 0 },
      OFF: { maxDailySeasInteractionOrder: 0 },
    },
    WSI: {
      AUTO: { maxWeeklySeasInteractionOrder: prefix === "WEEKLY" ? 0 : 2 },
      OFF: { maxWeeklySeasInteractionOrder: 0 },
    },
  };
}

export const COMPOSED_NAME = /^(HOURLY|DAILY|WEEKLY)(_|$)/;

/** Reads a name such as `DAILY_SEAS_NM_CP_LT_ALGO_RIDGE`: a prefix, then keywords with values. */
export function composedSettings(name: string): Settings {
  const [prefix, ...words] = name.split("_");
  const keywords = keywordsOf(prefix as Prefix);
  const pick = <Item>(table: Record<string, Item>, word: string, role: string): Item => {
    if (Object.hasOwn(table, word)) return table[word];
    const finding = `The template ${JSON.stringify(name)} has ${quote(word)} as ${role}.`;
    throw new ForesailError("UNKNOWN_NAME", `${finding} ${suggest(word, Object.keys(table))}`);
  };

  const stated = new Map<string, Settings>();
  for (let i = 0; i < words.length; i += 2) {
    const [keyword, value = ""] = words.slice(i, i + 2);
    if (stated.has(keyword)) {
      const reason = `The template ${JSON.stringify(name)} has ${keyword} twice. Keep one.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    stated.set(keyword, pick(pick(keywords, keyword, "a keyword"), value, `its ${keyword}`));
  }
  const chosen = Object.entries(keywords).map(
    ([keyword, values]) => stated.get(keyword) ?? Object.values(values)[0],
  );
  return Object.assign({}, ...chosen);
}

import {
  composedSettings,
  NO_HOLIDAYS,
  type Prefix,
  type Settings,
  seasonality,
} from "./composed-name.js";

const MONTH = "C(month, levels=list(range(1, 13)))";

function oneDayAhead(strength: number, quietEnd: string, yearlyOrder: number): Settings {
  return {
    changepointsDict: {
      method: "auto",
      resampleFreq: "7D",
      regularizationStrength: strength,
      potentialChangepointDistance: "7D",
      noChangepointDistanceFromEnd: quietEnd,
      yearlySeasonalityOrder: yearlyOrder,
    },
  };
}

/** Greykite's templates of one model each. */
export const SINGLE_TEMPLATES = {
  SILVERKITE: (): Settings => ({}),
  SILVERKITE_EMPTY: (): Settings => composedSettings("DAILY_SEAS_NONE_GR_NONE_DSI_OFF_WSI_OFF"),
  SILVERKITE_DAILY_1_CONFIG_1: (): Settings => ({
    ...seasonality([8, 0, 7, 1, 0]),
    ...oneDayAhead(0.809, "7D", 8),
  }),
  SILVERKITE_DAILY_1_CONFIG_2: (): Settings => ({
    ...seasonality([1, 0, 4, 6, 0]),
    ...oneDayAhead(0.624, "17D", 1),
  }),
  SILVERKITE_DAILY_1_CONFIG_3: (): Settings => ({
    ...seasonality([40, 0, 0, 2, 0]),
    ...oneDayAhead(0.59, "8D", 40),
  }),
  SILVERKITE_MONTHLY: (): Settings => ({
    yearlySeasonality: false,
    quarterlySeasonality: false,
    monthlySeasonality: false,
    weeklySeasonality: false,
    dailySeasonality: false,
    ...NO_HOLIDAYS,
    changepointsDict: {
      method: "auto",
      resampleFreq: "28D",
      regularizationStrength: 0.6,
      potentialChangepointDistance: "180D",
      potentialChangepointNMax: 100,
      noChangepointDistanceFromEnd: "180D",
      yearlySeasonalityOrder: 6,
      actualChangepointMinDistance: "730D",
    },
    featureSetsEnabled: false,
    maxDailySeasInteractionOrder: 0,
    maxWeeklySeasInteractionOrder: 0,
    autoregDict: { aggLagDict: { ordersList: [[1, 2, 3]] } },
    simulationNum: 50,
    fastSimulation: true,
    extraPredCols: [`y_avglag_1_2_3*${MONTH}`, MONTH],
  }),
};

/** Composed names, each from its values of SEAS, CP, HOL, FEASET, ALGO and AR. */
function composed(prefix: Prefix, ...candidates: string[]): string[] {
  return candidates.map((candidate) => {
    const [seas, cp, hol, feaset, algo, ar] = candidate.split(" ");
    return `${prefix}_SEAS_${seas}_CP_${cp}_HOL_${hol}_FEASET_${feaset}_ALGO_${algo}_AR_${ar}`;
  });
}

/** Greykite's templates of several candidates, as the names of single ones. */
export const MULTI_TEMPLATES = {
  SILVERKITE_DAILY_1: [1, 2, 3].map((number) => `SILVERKITE_DAILY_1_CONFIG_${number}`),
  SILVERKITE_DAILY_90: composed(
    "DAILY",
    "LTQM LT SP2 AUTO LINEAR OFF",
    "LTQM NONE SP2 AUTO LINEAR OFF",
    "LTQM LT SP2 AUTO RIDGE OFF",
    "NM LT SP4 AUTO RIDGE OFF",
  ),
  SILVERKITE_WEEKLY: composed(
    "WEEKLY",
    "NM NONE NONE OFF LINEAR OFF",
    "NM LT NONE OFF LINEAR OFF",
    "HV NM NONE OFF RIDGE OFF",
    "HV LT NONE OFF RIDGE OFF",
  ),
  SILVERKITE_HOURLY_1: [
    "SILVERKITE",
    ...composed("HOURLY", "LT NM SP4 OFF RIDGE AUTO", "NM NM SP1 AUTO RIDGE AUTO"),
  ],
  SILVERKITE_HOURLY_24: composed(
    "HOURLY",
    "LT NM SP4 AUTO RIDGE AUTO",
    "LT NONE SP4 AUTO RIDGE AUTO",
    "NM LT SP1 OFF LINEAR AUTO",
    "NM NM SP4 AUTO RIDGE AUTO",
  ),
  SILVERKITE_HOURLY_168: composed(
    "HOURLY",
    "LT LT SP4 AUTO RIDGE OFF",
    "LT LT SP2 AUTO RIDGE OFF",
    "NM NONE SP4 OFF LINEAR AUTO",
    "NM NM SP1 AUTO RIDGE OFF",
  ),
  SILVERKITE_HOURLY_336: composed(
    "HOURLY",
    "LT LT SP2 AUTO RIDGE OFF",
    "LT LT SP4 AUTO RIDGE OFF",
    "NM LT SP1 AUTO LINEAR OFF",
    "NM NM SP1 AUTO LINEAR AUTO",
  ),
};

export type NamedTemplate = keyof typeof SINGLE_TEMPLATES | keyof typeof MULTI_TEMPLATES;

/** The single templates that a name stands for. */
export function membersOf(name: string): readonly string[] {
  return Object.hasOwn(MULTI_TEMPLATES, name)
    ? MULTI_TEMPLATES[name as keyof typeof MULTI_TEMPLATES]
    : [name];
}

export function settingsOf(single: string): Settings {
  return Object.hasOwn(SINGLE_TEMPLATES, single)
    ? SINGLE_TEMPLATES[single as keyof typeof SINGLE_TEMPLATES]()
    : composedSettings(single);
}

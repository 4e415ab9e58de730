import { ForesailError, type Frame, type ParamValues, param, warn } from "@foresail/core";
import { Changepoints, DetectedChangepoints, Trend, UniformChangepoints } from "@foresail/features";
import { automaticDetection } from "./auto-growth.js";
import type { SeriesFacts } from "./constants.js";

/** A block's parameters less its origin, which is the whole model's `originForTimeVars`. */
function withoutOrigin<Params extends { origin: unknown }>(params: Params): Omit<Params, "origin"> {
  const { origin: _, ...others } = params;
  return others;
}

export const growthParams = {
  /** Whether to use linear growth, and detect changepoints with settings that suit the series. */
  autoGrowth: param.boolean().default(false).nullAsDefault(),
  /** The shape of the trend. Null means none. */
  growthTerm: Trend.params.growth.orNull(),
  /** Where the trend may bend: at given dates, evenly, or where a search finds that it does. */
  changepointsDict: param
    .variants(
      "method",
      {
        auto: withoutOrigin(DetectedChangepoints.params),
        custom: withoutOrigin(Changepoints.params),
        uniform: withoutOrigin(UniformChangepoints.params),
      },
      "auto",
    )
    .orNull()
    .default({
      method: "auto",
      resampleFreq: "3D",
      regularizationStrength: 0.6,
      potentialChangepointDistance: "15D",
      noChangepointDistanceFromEnd: "90D",
      yearlySeasonalityOrder: 15,
      actualChangepointMinDistance: "30D",
    }),
};

type GrowthSettings = ParamValues<typeof growthParams>;
type ChangepointsDict = GrowthSettings["changepointsDict"];
type Finder = Changepoints | UniformChangepoints | DetectedChangepoints;

/** The trend of one fit. */
export interface Growth {
  /** The growth term's column, if there is one. */
  readonly termColumns: readonly string[];
  /** A fitted block with the dates written out, so that refitting it is cheap. */
  readonly changepoints: Changepoints;
  /** The fitted block that found those dates, if they were detected. */
  readonly detector: DetectedChangepoints | null;
  /** Whether changepoints were asked for, even if there turned out to be none. */
  readonly mayBend: boolean;
}

export function growthFor(history: Frame, params: GrowthSettings, facts: SeriesFacts): Growth {
  const { autoGrowth, changepointsDict } = params;
  const term = autoGrowth ? "linear" : params.growthTerm;
  const setting = autoGrowth ? automatic(history, changepointsDict, facts) : changepointsDict;
  const finder = fitFinder(history, setting, facts.originForTimeVars);
  const { continuousTimeCol, growthFunc, origin } = finder.params;
  const { dates } = finder;
  return {
    termColumns: term === null ? [] : new Trend({ growth: term }).outputNames,
    changepoints: new Changepoints({ dates, continuousTimeCol, growthFunc, origin }).fit(history),
    detector: finder instanceof DetectedChangepoints ? finder : null,
    mayBend: setting !== null,
  };
}

/** Detection is an automatic choice, so on too few values it gives way to a straight trend. */
function fitFinder(history: Frame, setting: ChangepointsDict, origin: number): Finder {
  try {
    return finderFor(setting, origin).fit(history);
  } catch (error) {
    const isTooShort = error instanceof ForesailError && error.code === "NOT_ENOUGH_DATA";
    if (!isTooShort || setting?.method !== "auto") throw error;
    warn("SIMPLER_MODEL", "There are too few values to detect changepoints, so none are sought.");
    const { continuousTimeCol, growthFunc, dates } = setting;
    return new Changepoints({ dates: dates ?? [], continuousTimeCol, growthFunc, origin }).fit(
      history,
    );
  }
}

function finderFor(setting: ChangepointsDict, origin: number): Finder {
  if (setting === null) return new Changepoints({ dates: [] });
  if (setting.method === "custom") return new Changepoints(blockParams(setting, origin));
  if (setting.method === "uniform") return new UniformChangepoints(blockParams(setting, origin));
  return new DetectedChangepoints(blockParams(setting, origin));
}

function blockParams<Setting extends { method: string }>(
  { method: _, ...own }: Setting,
  origin: number,
): Omit<Setting, "method"> & { origin: number } {
  return { ...own, origin };
}

/** Of the user's settings, only the known dates and how they are combined survive. */
function automatic(history: Frame, stated: ChangepointsDict, facts: SeriesFacts): ChangepointsDict {
  const inferred = { method: "auto", ...automaticDetection(history, facts.horizon) };
  const complete = (setting: object): ChangepointsDict =>
    growthParams.changepointsDict.parse(setting, "changepointsDict");
  if (stated?.method === "auto") {
    const { dates, combineChangepointMinDistance, keepDetected } = stated;
    return complete({ ...inferred, dates, combineChangepointMinDistance, keepDetected });
  }
  if (stated !== null) {
    warn(
      "OVERRIDDEN_PARAMETER",
      `autoGrowth replaces the ${stated.method} changepoints of changepointsDict. To add known ` +
        'dates to the detected ones, give them with the method "auto".',
    );
  }
  return complete(inferred);
}

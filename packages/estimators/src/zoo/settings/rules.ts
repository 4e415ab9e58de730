import type { EquationSettings, Feature } from "../equation/request.js";
import type { ModelSettings } from "./configuration.js";

/** The last two have an effect only if there is a holiday column, or one of text. */
const DEFAULT_FEATURES: readonly Feature[] = [
  "Polynomial",
  "TimeOffsets",
  "Identity",
  "Intercept",
  "RestOfWeek",
  "PiecewiseLinear",
  "ExponentialMovingAverage",
  "Periodic",
  "PublicHolidays",
  "OneHotEncoding",
];

const OFFSETS_BY_QUALITY = {
  Low: { target: "None", predictors: "None" },
  Medium: { target: "None", predictors: "Common" },
  High: { target: "Common", predictors: "Common" },
  VeryHigh: { target: "Close", predictors: "Common" },
  Combined: { target: "Combined", predictors: "Common" },
  UltraHigh: { target: "Close", predictors: "Close" },
} as const;

/** The automatic limit on offsets reaches this many seasons past the closest. */
const SEASONS_BACK = 14;

export type OffsetMode = NonNullable<ModelSettings["targetOffsets"]>;

/** How models are built, with nothing left open. */
export interface Rules extends EquationSettings {
  readonly targetOffsets: OffsetMode;
  readonly predictorOffsets: OffsetMode;
}

interface SeriesFacts extends Pick<EquationSettings, "target" | "holidayColumn"> {
  readonly season: number;
  readonly inSampleLength: number;
}

export function rulesOf(settings: ModelSettings, facts: SeriesFacts): Rules {
  const { maxModelComplexity, allowOffsets, offsetLimit } = settings;
  const stated = allowOffsets === false ? 0 : (offsetLimit?.value ?? null);
  const automaticLimit = (closest: number): number =>
    Math.min(closest + SEASONS_BACK * facts.season, Math.floor(facts.inSampleLength / 3));
  return {
    ...offsetModes(settings),
    target: facts.target,
    holidayColumn: facts.holidayColumn,
    features: new Set(settings.features ?? DEFAULT_FEATURES),
    maxTerms: typeof maxModelComplexity === "number" ? maxModelComplexity : null,
    normalization: settings.normalization !== false,
    memoryLimitCheck: settings.memoryLimitCheck ?? true,
    furthestOffset: stated === null ? automaticLimit : () => Math.abs(stated),
  };
}

function offsetModes(settings: ModelSettings): Pick<Rules, "targetOffsets" | "predictorOffsets"> {
  const { target, predictors } = OFFSETS_BY_QUALITY[settings.modelQuality ?? "Combined"];
  const predictorOffsets = settings.predictorOffsets ?? predictors;
  const suited = predictorOffsets === "Close" && target !== "None" ? "Close" : target;
  const targetOffsets =
    settings.allowOffsets === false ? "None" : (settings.targetOffsets ?? suited);
  return { targetOffsets, predictorOffsets };
}

import { type Frame, type ParamValues, param } from "@foresail/core";
import { Changepoints, DetectedChangepoints, Trend, UniformChangepoints } from "@foresail/features";

export const growthParams = {
  /** The shape of the trend. Null means none. */
  growthTerm: Trend.params.growth.orNull(),
  /** Where the trend may bend: at given dates, evenly, or where a search finds that it does. */
  changepointsDict: param
    .variants("method", {
      auto: DetectedChangepoints.params,
      custom: Changepoints.params,
      uniform: UniformChangepoints.params,
    })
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

type ChangepointsDict = ParamValues<typeof growthParams>["changepointsDict"];

/** A fitted block with the changepoints' dates written out, so that refitting it is cheap. */
export function placeChangepoints(history: Frame, setting: ChangepointsDict): Changepoints {
  return new Changepoints({ dates: datesFor(history, setting) }).fit(history);
}

function datesFor(history: Frame, setting: ChangepointsDict): readonly string[] {
  if (setting === null) return [];
  if (setting.method === "custom") return setting.dates;
  if (setting.method === "uniform") {
    return new UniformChangepoints({ nChangepoints: setting.nChangepoints }).fit(history).dates;
  }
  const { method: _, ...detection } = setting;
  return new DetectedChangepoints(detection).fit(history).dates;
}

import type { RegistryEntry } from "@foresail/core";
import { Calendar } from "./calendar/calendar.js";
import { Changepoints } from "./changepoints/changepoints.js";
import { DetectedChangepoints } from "./changepoints/detected-changepoints.js";
import { SeasonalityChangepoints } from "./changepoints/seasonality-changepoints.js";
import { UniformChangepoints } from "./changepoints/uniform-changepoints.js";
import { Events } from "./events.js";
import { Formula } from "./formula/formula.js";
import { OneHot } from "./formula/one-hot.js";
import { Fourier } from "./fourier.js";
import { Lags } from "./lags.js";
import { Trend } from "./trend.js";

/** The steps of this package, for `load`. */
export const featureEntries: readonly RegistryEntry[] = [
  Calendar,
  Changepoints,
  DetectedChangepoints,
  Events,
  Formula,
  Fourier,
  Lags,
  OneHot,
  SeasonalityChangepoints,
  Trend,
  UniformChangepoints,
];

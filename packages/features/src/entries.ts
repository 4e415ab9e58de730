import type { RegistryEntry } from "@foresail/core";
import { Calendar } from "./calendar/calendar.js";
import { Changepoints } from "./changepoints/changepoints.js";
import { DetectedChangepoints } from "./changepoints/detected-changepoints.js";
import { SeasonalityChangepoints } from "./changepoints/seasonality-changepoints.js";
import { UniformChangepoints } from "./changepoints/uniform-changepoints.js";
import { Events } from "./events/events.js";
import { Formula } from "./formula/formula.js";
import { OneHot } from "./formula/one-hot.js";
import { Fourier } from "./fourier.js";
import { Lags } from "./lags/lags.js";
import { CalendarSteps } from "./part-blocks/calendar-steps.js";
import { ExponentialAverages } from "./part-blocks/exponential-averages.js";
import { Hinges } from "./part-blocks/hinges.js";
import { Leads } from "./part-blocks/leads.js";
import { Polynomial } from "./polynomial.js";
import { Trend } from "./trend.js";

/** The steps of this package, for `load`. */
export const featureEntries: readonly RegistryEntry[] = [
  Calendar,
  CalendarSteps,
  Changepoints,
  DetectedChangepoints,
  Events,
  ExponentialAverages,
  Formula,
  Fourier,
  Hinges,
  Lags,
  Leads,
  OneHot,
  Polynomial,
  SeasonalityChangepoints,
  Trend,
  UniformChangepoints,
];

import {
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type Prediction,
  warn,
} from "@foresail/core";
import { usualSeason } from "@foresail/core/internal";
import { withNormalBounds } from "../normal-bounds.js";
import { type Averaging, errorSigma, expectations } from "./averaging.js";

const USUAL_WINDOW = 5;

export interface AveragingModel extends Averaging {
  /** The root mean square of the errors one cycle ahead. */
  readonly sigma: number;
}

/** What the user chose. Null leaves the choice to the data. */
interface Stated {
  readonly season: number | null;
  readonly window: number | null;
}

export function fitAveraging(history: Frame, stated: Stated): AveragingModel {
  const season = chooseSeason(history, stated.season);
  const averaging = { season, window: chooseWindow(history, season, stated.window) };
  return { ...averaging, sigma: errorSigma(history.targetValues(), averaging) };
}

export function averagesAhead(request: ForecastRequest, model: AveragingModel): Prediction {
  const y = request.history.targetValues();
  const { values, variances } = expectations(y, model, request.future.length);
  // A phase that never had a value gets the latest of any phase.
  const latest = y.findLast((value) => !Number.isNaN(value)) ?? NaN;
  const ahead = values.subarray(y.length).map((value) => (Number.isNaN(value) ? latest : value));
  const sigmaAt = (step: number): number => model.sigma * Math.sqrt(variances[y.length + step]);
  return withNormalBounds(ahead, sigmaAt, request.coverage);
}

export function averagesInSample(request: InSampleRequest, model: AveragingModel): Prediction {
  const { values, variances } = expectations(request.history.targetValues(), model);
  const sigmaAt = (row: number): number => model.sigma * Math.sqrt(variances[row]);
  return withNormalBounds(values, sigmaAt, request.coverage);
}

function chooseSeason({ frequency, length }: Frame, stated: number | null): number {
  const season = stated ?? usualSeason(frequency);
  if (season <= length) return season;
  const finding = `A season of ${season} needs that many rows, but there are ${length}`;
  if (stated !== null) throw tooShort(finding);
  warn("SIMPLER_MODEL", `${finding}, so no season is used.`);
  return 1;
}

function chooseWindow({ length }: Frame, season: number, stated: number | null): number {
  const window = stated ?? USUAL_WINDOW;
  const cycles = Math.floor(length / season);
  if (window <= cycles) return window;
  const finding = `A window of ${window} needs ${window * season} rows, but there are ${length}`;
  if (stated !== null) throw tooShort(finding);
  warn("SIMPLER_MODEL", `${finding}, so the window is ${cycles}.`);
  return cycles;
}

function tooShort(finding: string): ForesailError {
  return new ForesailError("NOT_ENOUGH_DATA", `${finding}. Give more, or use a shorter one.`);
}

import type { Observed } from "../observed.js";
import { type PathRequest, RobustForecaster, type Task } from "../robust-forecaster.js";
import { searchConstants } from "./search.js";
import { type Constants, Smoother, type StartingState } from "./smoother.js";
import { startingState } from "./starting-state.js";

interface SmoothingModel {
  readonly constants: Constants;
  readonly state: StartingState;
}

/**
 * Exponential smoothing with up to two seasons, in which no single error counts for much. Its
 * constants are those that forecast the recent rows best over the whole horizon.
 */
export class RobustSmoothing extends RobustForecaster<SmoothingModel> {
  static readonly id = "RobustSmoothing";

  protected train(series: Observed, task: Task): SmoothingModel {
    const state = startingState(series.filled, task.seasons);
    return { constants: searchConstants(series, task, state), state };
  }

  protected paths(model: SmoothingModel, request: PathRequest): Float64Array[] {
    const { series, origins, steps } = request;
    const smoother = new Smoother(model.constants, model.state, steps);
    return origins.map((origin) => {
      smoother.advance(series.known, origin);
      const path = new Float64Array(steps);
      for (let step = 1; step <= steps; step++) path[step - 1] = smoother.forecast(step);
      return path;
    });
  }
}

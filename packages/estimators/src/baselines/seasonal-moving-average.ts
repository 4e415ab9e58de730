import { Forecaster, ForesailError } from "@foresail/core";

export class SeasonalMovingAverage extends Forecaster {
  static readonly id = "SeasonalMovingAverage";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "SeasonalMovingAverage is not written yet.");
  }
}

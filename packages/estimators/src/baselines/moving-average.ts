import { Forecaster, ForesailError } from "@foresail/core";

export class MovingAverage extends Forecaster {
  static readonly id = "MovingAverage";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "MovingAverage is not written yet.");
  }
}

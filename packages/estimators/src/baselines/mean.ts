import { Forecaster, ForesailError } from "@foresail/core";

export class Mean extends Forecaster {
  static readonly id = "Mean";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Mean is not written yet.");
  }
}

import { Forecaster, ForesailError } from "@foresail/core";

export class Drift extends Forecaster {
  static readonly id = "Drift";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Drift is not written yet.");
  }
}

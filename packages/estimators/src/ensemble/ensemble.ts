import { Forecaster, ForesailError } from "@foresail/core";

export class Ensemble extends Forecaster {
  static readonly id = "Ensemble";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Ensemble is not written yet.");
  }
}

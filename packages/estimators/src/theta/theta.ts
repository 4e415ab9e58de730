import { Forecaster, ForesailError } from "@foresail/core";

export class Theta extends Forecaster {
  static readonly id = "Theta";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Theta is not written yet.");
  }
}

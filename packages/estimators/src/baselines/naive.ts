import { Forecaster, ForesailError } from "@foresail/core";

export class Naive extends Forecaster {
  static readonly id = "Naive";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Naive is not written yet.");
  }
}

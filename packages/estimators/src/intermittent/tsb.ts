import { Forecaster, ForesailError } from "@foresail/core";

export class Tsb extends Forecaster {
  static readonly id = "Tsb";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Tsb is not written yet.");
  }
}

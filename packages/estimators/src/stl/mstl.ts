import { Forecaster, ForesailError } from "@foresail/core";

export class Mstl extends Forecaster {
  static readonly id = "Mstl";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Mstl is not written yet.");
  }
}

import { Forecaster, ForesailError } from "@foresail/core";

export class Croston extends Forecaster {
  static readonly id = "Croston";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Croston is not written yet.");
  }
}

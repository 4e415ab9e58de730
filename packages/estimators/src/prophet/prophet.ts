import { Forecaster, ForesailError } from "@foresail/core";

export class Prophet extends Forecaster {
  static readonly id = "Prophet";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Prophet is not written yet.");
  }
}

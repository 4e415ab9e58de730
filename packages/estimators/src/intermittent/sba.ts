import { Forecaster, ForesailError } from "@foresail/core";

export class Sba extends Forecaster {
  static readonly id = "Sba";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Sba is not written yet.");
  }
}

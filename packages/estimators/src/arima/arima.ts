import { Forecaster, ForesailError } from "@foresail/core";

export class Arima extends Forecaster {
  static readonly id = "Arima";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "Arima is not written yet.");
  }
}

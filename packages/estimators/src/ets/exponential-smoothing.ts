import { Forecaster, ForesailError } from "@foresail/core";

export class ExponentialSmoothing extends Forecaster {
  static readonly id = "ExponentialSmoothing";
  static readonly params = {};

  protected forecast(): never {
    throw new ForesailError("UNSUPPORTED", "ExponentialSmoothing is not written yet.");
  }
}

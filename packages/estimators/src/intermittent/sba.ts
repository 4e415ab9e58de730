import { IntermittentForecaster } from "./intermittent-forecaster.js";

/**
 * Croston's forecast times 1 − β/2, which takes out most of its bias (Syntetos and Boylan 2005,
 * The accuracy of intermittent demand estimates).
 */
export class Sba extends IntermittentForecaster {
  static readonly id = "Sba";
  protected readonly method = "sba";
}

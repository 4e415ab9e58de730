import { IntermittentForecaster } from "./intermittent-forecaster.js";

/**
 * The smoothed size of a demand over the smoothed interval between demands (Croston 1972,
 * Forecasting and stock control for intermittent demands).
 */
export class Croston extends IntermittentForecaster {
  static readonly id = "Croston";
  protected readonly method = "croston";
}

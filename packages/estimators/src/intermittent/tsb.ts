import { IntermittentForecaster } from "./intermittent-forecaster.js";

/**
 * The smoothed size of a demand times its smoothed chance. That is updated at every row, so the
 * forecast fades when demand stops (Teunter, Syntetos and Babai 2011).
 */
export class Tsb extends IntermittentForecaster {
  static readonly id = "Tsb";
  protected readonly method = "tsb";
}

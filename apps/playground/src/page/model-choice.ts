import type { TemplateName } from "@foresail/forecast";
import type { Winner } from "../messages.js";
import { field } from "./fields.js";

const TITLES = {
  AUTO: "Automatic",
  SILVERKITE: "Silverkite",
  PROPHET: "Prophet",
  MODEL_ZOO: "Model zoo",
  ETS: "Exponential smoothing",
  ARIMA: "ARIMA",
  THETA: "Theta",
  MSTL: "MSTL",
  ENSEMBLE: "Ensemble",
  LAG_REGRESSION: "Lag regression",
  SEASONAL_NAIVE: "Seasonal naive",
  SEASONAL_MOVING_AVERAGE: "Seasonal moving average",
  MOVING_AVERAGE: "Moving average",
  NAIVE: "Naive",
  DRIFT: "Drift",
  MEAN: "Mean",
  CROSTON: "Croston",
  SBA: "SBA",
  TSB: "TSB",
} satisfies Partial<Record<TemplateName, string>>;

/** The list of templates, with the winner of a search while there is one. */
export class ModelChoice {
  readonly #select = field<HTMLSelectElement>("modelTemplate");
  readonly #winnersOption = new Option("", "winner");
  #winner: Winner | null = null;

  constructor(onChange: () => void) {
    this.#select.append(...Object.entries(TITLES).map(([name, title]) => new Option(title, name)));
    this.#select.onchange = onChange;
  }

  get model(): TemplateName | Winner {
    const isWinner = this.#winner !== null && this.#winnersOption.selected;
    return isWinner ? (this.#winner as Winner) : (this.#select.value as TemplateName);
  }

  chooseWinner(winner: Winner): void {
    this.#winner = winner;
    this.#winnersOption.text = `Winner: ${winner.name}`;
    this.#select.append(this.#winnersOption);
    this.#winnersOption.selected = true;
  }

  forgetWinner(): void {
    this.#winner = null;
    this.#winnersOption.remove();
  }

  reset(): void {
    this.#select.selectedIndex = 0;
  }
}

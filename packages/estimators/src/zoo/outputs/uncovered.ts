import { warn } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";
import type { Dataset, ZooSeries } from "../data/dataset.js";
import type { Dispatcher } from "../dispatch.js";
import type { Slot } from "../schedule.js";

interface Tally {
  readonly example: string;
  count: number;
}

const REMEDIES = {
  UNCOVERED_SITUATION:
    'Rebuild the zoo on this table, with the same predictionTo and "rebuildingPolicy": {"type": "NewSituations"}.',
  MISSING_INPUT:
    "Fill in the value or give more history. To forecast without it, rebuild the zoo with an " +
    "alignment that says how far the column is known.",
};

/** Says why some forecasts are null, and how to get them. */
export class UncoveredLog {
  readonly #dataset: Dataset;
  readonly #dispatcher: Dispatcher;
  readonly #tallies = new Map<keyof typeof REMEDIES, Tally>();

  constructor(dataset: Dataset, dispatcher: Dispatcher) {
    this.#dataset = dataset;
    this.#dispatcher = dispatcher;
  }

  add(series: ZooSeries, slot: Slot): void {
    const [model] = this.#dispatcher.usableAt(slot);
    const code = model ? "MISSING_INPUT" : "UNCOVERED_SITUATION";
    const tally = this.#tallies.get(code);
    if (tally) tally.count++;
    else this.#tallies.set(code, { example: this.#describe(series, slot), count: 1 });
  }

  raiseWarnings(): void {
    for (const [code, { example, count }] of this.#tallies) {
      warn(
        code,
        `No model can make ${countOf(count, "forecast")}, such as ${example}. ${REMEDIES[code]}`,
      );
    }
  }

  #describe(series: ZooSeries, slot: Slot): string {
    const { axis, availability } = this.#dataset;
    const row = slot.origin + slot.step;
    const subject = series.name === "" ? "" : ` in series ${quote(series.name)}`;
    const when = `that for ${axis.timestamp(row)}${subject}, ${countOf(slot.step, "sample")} ahead`;
    const [model] = this.#dispatcher.usableAt(slot);
    const missing = model && this.#dispatcher.reader(series, model, slot.step).missingInput(row);
    if (missing) {
      return `${when}, for want of ${quote(missing.column)} at or before ${axis.timestamp(row - missing.nearest)}`;
    }
    const ends = [...availability].map(
      ([column, known]) => `${quote(column)} up to ${axis.timestamp(slot.origin + known)}`,
    );
    return ends.length > 0 ? `${when}, knowing ${ends.join(", ")}` : when;
  }
}

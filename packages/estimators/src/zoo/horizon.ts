import { ForesailError } from "@foresail/core";
import { checkHorizon } from "@foresail/core/internal";
import type { TimeAxis } from "./data/time-axis.js";
import type { Configuration } from "./settings/configuration.js";
import { conflict } from "./settings/conflicts.js";
import type { Span } from "./settings/span.js";

const ONE_SAMPLE: Span = { baseUnit: "Sample", value: 1 };

export type HorizonSettings = Pick<Configuration, "predictionFrom" | "predictionTo">;

/** The first and the last step ahead to forecast. There are none if `from` is past `to`. */
interface Horizon {
  readonly from: number;
  readonly to: number;
}

/** Units of time count from the start of the unit that holds the origin. */
export function horizonAt(axis: TimeAxis, origin: number, settings: HorizonSettings): Horizon {
  const firstStepOf = ({ baseUnit, value }: Span): number =>
    baseUnit === "Sample"
      ? value
      : axis.firstRowFrom(axis.startOfUnit(origin, baseUnit, value)) - origin;
  const to = settings.predictionTo ?? ONE_SAMPLE;
  return {
    from: Math.max(1, firstStepOf(settings.predictionFrom ?? ONE_SAMPLE)),
    to: firstStepOf({ ...to, value: to.value + 1 }) - 1,
  };
}

export function productionHorizon(
  axis: TimeAxis,
  origin: number,
  settings: HorizonSettings,
): Horizon {
  const horizon = horizonAt(axis, origin, settings);
  checkHorizon(horizon.to);
  const [from, to] = [settings.predictionFrom, settings.predictionTo].map(spell);
  if (horizon.to < 1) {
    const reason = `predictionTo ${to} holds no sample after the last target value. Make it longer.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  if (horizon.from <= horizon.to) return horizon;
  throw conflict(
    `predictionFrom ${from}`,
    `predictionTo ${to}`,
    "The first must not come after the second.",
  );
}

function spell(span: Span | null): string {
  const { baseUnit, value } = span ?? ONE_SAMPLE;
  return `${baseUnit}+${value}`;
}

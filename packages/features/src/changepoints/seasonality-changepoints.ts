import { ForesailError, type Frame, type ParamValues, param, Transformer } from "@foresail/core";
import { quote, suggest } from "@foresail/core/internal";
import { originParam, timeOrigin } from "../calendar/continuous-time.js";
import type { TimeFeature } from "../calendar/time-feature.js";
import { LINEAGE, type Lineages } from "../lineage.js";
import { waveNames, wavesFrom } from "../waves.js";
import { checkEnoughValues } from "./candidates.js";
import {
  type ChangingCycle,
  detectSeasonalChanges,
  seasonalDetectionParams,
} from "./detect-seasonal.js";
import { DetectedChangepoints } from "./detected-changepoints.js";
import { estimateTrend } from "./estimate-trend.js";
import { componentsOf, componentWaves } from "./seasonal-components.js";
import { dateLabels, datesByRow, isoText, onClockOf } from "./wall-dates.js";

const TREND = { trendEstimator: "ridge", yearlySeasonalityOrder: 8 } as const;

const params = {
  ...seasonalDetectionParams,
  /** Where the trend that is taken off first bends. Null detects that, with the defaults. */
  trendChangepoints: param.list(param.time()).orNull(),
  /** Known changepoints, by `seasNames`. With them nothing is detected. */
  dates: param.record(param.list(param.time())).orNull(),
  /** The year, with its fraction, that time is counted from. By default, the first training row's. */
  origin: originParam,
};

interface SeasonalChanges {
  readonly origin: number;
  readonly cycles: readonly ChangingCycle[];
}

/**
 * Waves that are zero before a date, so that a seasonal pattern can change its size or shape there.
 * An adaptive lasso finds the dates, as in Hosseini et al. (2021). Use it beside `Fourier`.
 */
export class SeasonalityChangepoints extends Transformer<typeof params, SeasonalChanges> {
  static readonly id = "SeasonalityChangepoints";
  static readonly params = params;

  /** The changepoints of the last fit, by `seasNames`, as ISO times on the series' own clock. */
  get dates(): Record<string, string[]> {
    return Object.fromEntries(
      this.learned.cycles.map(({ component, dates }) => [component.seasNames, dates.map(isoText)]),
    );
  }

  /** The columns of the last fit, named like `sin1_tow_weekly_2018_03_05_00`. */
  override get outputNames(): string[] {
    return this.learned.cycles.flatMap(namesOf);
  }

  [LINEAGE](): Lineages {
    const { cycles } = this.learned;
    const positions = new Map(
      cycles.flatMap((cycle) =>
        namesOf(cycle).map((name) => [name, cycle.component.name] as const),
      ),
    );
    return (column) => ({ kind: "wave", feature: positions.get(column) as TimeFeature });
  }

  protected override validate(values: ParamValues<typeof params>): void {
    const names = componentsOf(values.seasonalityComponentsDf).map(({ seasNames }) => seasNames);
    const unknown = Object.keys(values.dates ?? {}).find((name) => !names.includes(name));
    if (unknown === undefined) return;
    const finding = `dates has ${quote(unknown)}, which is not in seasonalityComponentsDf.`;
    throw new ForesailError("INVALID_PARAMETER", `${finding} ${suggest(unknown, names)}`);
  }

  protected override learn(frame: Frame): SeasonalChanges {
    const origin = this.params.origin ?? timeOrigin(frame);
    const { dates } = this.params;
    const cycles = dates === null ? this.#detect(frame, origin) : this.#place(frame, dates);
    return { origin, cycles };
  }

  protected apply(frame: Frame, { origin, cycles }: SeasonalChanges): Frame {
    const wallTimes = frame.wallTime();
    const columns = cycles.flatMap(({ component, dates }) => {
      const whole = componentWaves(component, wallTimes, origin);
      return dates.flatMap((date) => wavesFrom(date, whole, wallTimes));
    });
    return frame.withOnly(this.outputNames.map((name, index) => [name, columns[index]] as const));
  }

  #detect(frame: Frame, origin: number): ChangingCycle[] {
    checkEnoughValues(frame);
    const bends = this.params.trendChangepoints ?? new DetectedChangepoints().fit(frame).dates;
    const trend = estimateTrend(frame, onClockOf(frame, bends), TREND);
    return detectSeasonalChanges(frame, trend, { ...this.params, origin });
  }

  #place(frame: Frame, known: Readonly<Record<string, readonly string[]>>): ChangingCycle[] {
    return componentsOf(this.params.seasonalityComponentsDf)
      .filter(({ seasNames }) => Object.hasOwn(known, seasNames))
      .map((component) => {
        const dates = onClockOf(frame, known[component.seasNames]);
        return { component, dates: [...datesByRow(frame.wallTime(), dates).values()] };
      });
  }
}

function namesOf({ component: { name, seasNames, order }, dates }: ChangingCycle): string[] {
  return dateLabels(dates).flatMap((label) => waveNames(`${name}_${seasNames}_${label}`, order));
}

import { type AnyForecaster, isPanelForecaster, Panel, type PanelSeries } from "@foresail/core";
import { type PanelForecaster, type TrainingSeries, WITH_SERIES } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";
import { fitFold } from "@foresail/model-selection/internal";
import { type AnyModel, forecasterIn } from "./any-model.js";
import type { TestBed } from "./test-bed.js";

/** Gives a model of one series that has learned nothing later than a fold's training rows. */
export type Trainer = (series: PanelSeries, fold: Fold) => AnyForecaster;

type ModelFinder = (name: string) => AnyForecaster;
type AnyPool = PanelForecaster<Record<never, never>, unknown>;

export function trainerFor(model: AnyModel, bed: TestBed): Trainer {
  if (isPanelForecaster(model) && model.isPooled) return pooledTrainer(model as AnyPool, bed);
  return ({ frame }, fold) => {
    const copy = forecasterIn(model).clone();
    fitFold(copy, frame, fold);
    return copy;
  };
}

/** Series that end at different times have different origins, and each origin needs its own fit. */
function pooledTrainer(model: AnyPool, bed: TestBed): Trainer {
  const fits = new Map<string, ModelFinder>();
  return ({ name, frame }, { trainStart, trainEnd }) => {
    const origin = frame.time[trainEnd - 1];
    const key = `${trainStart} ${origin}`;
    const find = fits.get(key) ?? fitPool(model, panelUpTo(bed, trainStart, origin));
    fits.set(key, find);
    return find(name);
  };
}

function fitPool(model: AnyPool, panel: Panel): ModelFinder {
  try {
    const fitted = model.clone().fit(panel);
    return (name) => fitted.model(name);
  } catch (error) {
    // Kept, so that the fit is not tried again for every series.
    return () => {
      throw error;
    };
  }
}

function panelUpTo({ groupBy, series }: TestBed, firstRow: number, origin: number): Panel {
  const known = series.flatMap(({ name, keys, frame }): TrainingSeries | [] => {
    const rows = frame.slice(firstRow, frame.time.findLastIndex((time) => time <= origin) + 1);
    return rows.length > 0 ? { name, keys, frame: rows, origin: rows.time[rows.length - 1] } : [];
  });
  return Panel[WITH_SERIES](groupBy ?? [], known);
}

import { LEARNED } from "../component/component.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import {
  type PanelDeclaration,
  PanelForecaster,
  type PanelForecasterOptions,
  type PanelState,
  type PanelTraining,
} from "./panel-forecaster.js";

/** One for each series, and null for those that failed. */
type Models = readonly (AnyForecaster | null)[];

/** Forecasts many series, each with a copy of one forecaster that is fitted to it alone. */
export class PerSeries<Inner extends AnyForecaster = AnyForecaster> extends PanelForecaster<
  PanelDeclaration<Inner>,
  Models
> {
  static readonly id = "PerSeries";
  static readonly params = {};
  readonly isPooled = false;

  // Spelled out so that the compiler infers the type of the forecaster, and so its addresses.
  constructor(options: PanelForecasterOptions<Inner>) {
    super(options as never);
  }

  protected learn({ series, log }: PanelTraining): Models {
    const { forecaster } = this.params;
    return series.map(
      ({ name, frame, origin }) =>
        log.attempt(name, () => forecaster.clone().fit(frame, { origin })) ?? null,
    );
  }

  protected modelAt(index: number): AnyForecaster {
    return this.state.learned[index] as AnyForecaster;
  }
}

/** Makes `model` the holder of models that were fitted elsewhere, such as by a Runner. */
export function withFittedSeries(model: PerSeries, state: PanelState<Models>): PerSeries {
  model[LEARNED] = { value: state, warnings: [] };
  return model;
}

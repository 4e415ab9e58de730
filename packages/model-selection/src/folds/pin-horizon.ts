import type { AnyForecaster, Component } from "@foresail/core";
import { innerSteps, VALUES } from "@foresail/core/internal";

/**
 * Sets every `horizon` that is null, at any depth. Left unset, it would follow the length of each
 * fold, and the model that is scored would not be the model that is kept.
 */
export function pinHorizon<Model extends Component>(model: Model, horizon: number): Model {
  const addressable: Component = model;
  const unset = Object.entries(addressable.getParams()).filter(
    ([address, value]) => value === null && address.split("__").at(-1) === "horizon",
  );
  addressable.setParams(Object.fromEntries(unset.map(([address]) => [address, horizon])));
  return model;
}

/**
 * Pins the horizons only while `work` runs, and keeps what the model learns in it. This is for a
 * step that fits an inner forecaster, since a fit must leave the parameters as it found them.
 */
export function withPinnedHorizon(model: AnyForecaster, horizon: number, work: () => void): void {
  const unset = [model, ...innerSteps(model)].filter((step) => step[VALUES].horizon === null);
  const setTo = (value: number | null): void => {
    for (const step of unset) step[VALUES] = { ...step[VALUES], horizon: value };
  };
  setTo(horizon);
  try {
    work();
  } finally {
    setTo(null);
  }
}

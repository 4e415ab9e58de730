import type { AnyForecaster } from "@foresail/core";

/**
 * Sets every `horizon` that is null, at any depth. Left unset, it would follow the length of each
 * fold, and the model that is scored would not be the model that is kept.
 */
export function pinHorizon<Model extends AnyForecaster>(model: Model, horizon: number): Model {
  const addressable: AnyForecaster = model;
  const unset = Object.entries(addressable.getParams()).filter(
    ([address, value]) => value === null && address.split("__").at(-1) === "horizon",
  );
  addressable.setParams(Object.fromEntries(unset.map(([address]) => [address, horizon])));
  return model;
}

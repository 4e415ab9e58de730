// The searches whose studies are kept in the studies folder. To cover a new kind, add a name.
import { Auto, Tune } from "@foresail/auto";
import { floatRange, Pipeline } from "@foresail/core";
import { Drift, MovingAverage } from "@foresail/estimators";
import { NullTransformer } from "@foresail/transformers";
import { SERIES } from "./series.mjs";

const { rows, options } = SERIES.daily;

function pipeline() {
  return new Pipeline([
    ["null", new NullTransformer()],
    ["model", new MovingAverage()],
  ]);
}

function shared(storage) {
  return { storage, experimentFolder: "sales", horizon: 3, backtestParams: { nFolds: 2 } };
}

/** Each runs its search in a storage, up to some number of trials in all. */
export const SEARCHES = {
  auto(storage, nTrials) {
    const auto = new Auto({ pool: [new Drift(), pipeline()], ...shared(storage) });
    return auto.fit(rows, { ...options, nTrials, tuneSize: 1 });
  },
  tune(storage, nTrials) {
    const paramsToTune = { model__window: [2, 3, 7], null__maxFrac: floatRange(0.1, 0.5) };
    const tune = new Tune({ pipeline: pipeline(), paramsToTune, ...shared(storage) });
    return tune.fit(rows, { ...options, nTrials });
  },
};

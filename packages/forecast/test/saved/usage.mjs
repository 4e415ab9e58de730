// How a model is fitted and asked for its results, alike in every process and every version.
import { isForecaster, isPanelForecaster, isTransformer, NamedFunction } from "@foresail/core";
import { builtInEntries } from "@foresail/forecast";
import { SERIES } from "./series.mjs";

export const midrange = new NamedFunction(
  "midrange",
  (values) => (Math.min(...values) + Math.max(...values)) / 2,
);

export const entries = [...builtInEntries, midrange];

export function fit(model, { series }) {
  const { rows, length, options } = SERIES[series];
  const training = rows.slice(0, length);
  if (model.role === "zoo") {
    model.build(zooTable(model, training));
    return model;
  }
  if (isPanelForecaster(model))
    return model.fit(twoShops(training), { ...options, groupBy: "shop" });
  if (isForecaster(model) || isTransformer(model)) return model.fit(training, options);
  return model.fit(
    designOf(training),
    training.map(({ y }) => y),
  );
}

/** What a fitted model gives, as plain JSON. */
export function resultsOf(model, { series, outputs }) {
  const { rows, length } = SERIES[series];
  const [training, later] = [rows.slice(0, length), rows.slice(length)];
  if (isTransformer(model)) return model.transform(later, { history: training }).toRows();
  if (model.role === "zoo") {
    const result = model.predict(zooTable(model, rows));
    const { ts, series: name } = result.predictions[0];
    return {
      predictions: result.predictions,
      rootCause: result.explain({ ts, series: name }).terms,
    };
  }
  if (isPanelForecaster(model)) {
    return {
      forecast: model.predict({ ...outputs, horizon: 2 }).toRows(),
      fromNewerHistory: model
        .predict({ ...outputs, horizon: 2, history: twoShops(later) })
        .toRows(),
    };
  }
  if (!isForecaster(model)) return [...model.predict(designOf(later))];

  const [first, last] = [later.slice(0, 3), later.slice(3)];
  return {
    forecast: model.predict({ ...outputs, future: first }).toRows(),
    fromNewerHistory: model.predict({ ...outputs, history: first, future: last }).toRows(),
    lastFittedValues: model.predictInSample().slice(-2).toRows(),
  };
}

/** A long table, in which the second series is larger and starts later. */
function twoShops(rows) {
  const larger = rows.slice(-10).map((row) => ({ ...row, shop: "large", y: 4 * row.y }));
  return [...rows.map((row) => ({ ...row, shop: "small" })), ...larger];
}

function zooTable(zoo, rows) {
  return zoo.params.data.groupKeys === null ? rows : twoShops(rows);
}

function designOf(rows) {
  return rows.map(({ ts, price }) => [ts.getUTCDate() / 32, ts.getUTCDay() / 8, price / 8]);
}

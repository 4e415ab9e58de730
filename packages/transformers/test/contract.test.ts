import { type AnyTransformer, load, save } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import {
  DropDegenerateTransformer,
  NormalizeTransformer,
  NullTransformer,
  OutlierTransformer,
  transformerEntries,
  ZscoreOutlierTransformer,
} from "@foresail/transformers";
import { describe, expect, test } from "vitest";
import { daily, valuesOf } from "./series.js";

const scalers = [
  "MinMaxScaler",
  "MaxAbsScaler",
  "StandardScaler",
  "RobustScaler",
  "Normalizer",
  "QuantileTransformer",
  "PowerTransformer",
] as const;

const tukey = { method: "tukey", params: { tukeyCutoff: 0.5, lagOrders: [-7, 1] } } as const;

const steps: Record<string, AnyTransformer> = {
  "z-score outliers": new ZscoreOutlierTransformer({ zCutoff: 1.5 }),
  "z-score outliers by the fit": new ZscoreOutlierTransformer({ zCutoff: 1, useFitBaseline: true }),
  "outliers, switched off": new OutlierTransformer(),
  "Tukey outliers": new OutlierTransformer(tukey),
  "Tukey outliers by the fit": new OutlierTransformer({ ...tukey, useFitBaseline: true }),
  interpolation: new NullTransformer(),
  "imputation from lags": new NullTransformer({
    imputeAlgorithm: "ts_interpolate",
    imputeParams: { orders: [7] },
  }),
  "dropping constants": new DropDegenerateTransformer(),
  "normalization, switched off": new NormalizeTransformer(),
  ...Object.fromEntries(
    scalers.map((name) => [name, new NormalizeTransformer({ normalizeAlgorithm: name })]),
  ),
};

const gappy = sampleSeries().mapNumbers((values) => values.map((x, row) => (row % 8 ? x : NaN)));

describe.each(Object.entries(steps))("%s", (title, step) => {
  const data = title === "Normalizer" ? sampleSeries() : gappy;
  for (const { name, run } of conformanceChecks(() => step.clone(), { data })) test(name, run);

  test("loads with the package's entries", () => {
    expect(save(load(save(step), transformerEntries))).toBe(save(step));
  });

  test("leaves categories untouched", () => {
    const table = daily({ y: [1, 2, 9], shop: ["a", null, "b"], open: [true, false, true] });
    const rows = step.clone().fitTransform(table).toRows();
    expect(rows.map(({ shop, open }) => [shop, open])).toEqual([
      ["a", true],
      [null, false],
      ["b", true],
    ]);
  });

  test("treats a column named __proto__ like any other", () => {
    const [odd, usual] = ["__proto__", "x"].map((name) => {
      const table = daily({ y: [1, 2, 9, 4], [name]: [3, 5, 40, 4] });
      return valuesOf(step.clone().fitTransform(table), name);
    });
    expect(odd).toEqual(usual);
  });

  test("needs no forecasts fed back", () => {
    expect(step.shortestLag).toBe(Infinity);
  });
});

test("only the steps that read other rows look back", () => {
  expect(Object.keys(steps).filter((title) => steps[title].lookback > 0)).toEqual([
    "z-score outliers",
    "Tukey outliers",
    "Tukey outliers by the fit",
    "interpolation",
    "imputation from lags",
  ]);
  expect(new NullTransformer({ imputeAlgorithm: null }).lookback).toBe(0);
});

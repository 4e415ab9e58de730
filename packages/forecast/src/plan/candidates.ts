import type { AnyForecaster } from "@foresail/core";
import type { Prophet } from "@foresail/estimators";
import type { ParameterGrid } from "@foresail/model-selection";

/** Where an estimator may list its regressors. The second is that of LAG_REGRESSION. */
export const REGRESSOR_ADDRESSES = ["regressorCols", "features__regressors__columnNames"] as const;

type ColumnReader = (value: unknown) => readonly unknown[];
type Seasonalities = Prophet["params"]["addSeasonalityDict"];

const namesListed: ColumnReader = (value) => [value].flat();

/** The parameters that name columns whose future values are needed, and how each holds them. */
const COLUMN_READERS: readonly (readonly [address: string, read: ColumnReader])[] = [
  ...REGRESSOR_ADDRESSES.map((address) => [address, namesListed] as const),
  ["holidayColumn", namesListed],
  ["capacity", namesListed],
  ["saturationFloor", namesListed],
  ["addRegressorDict", (value) => Object.keys(value ?? {})],
  [
    "addSeasonalityDict",
    (value) => Object.values((value as Seasonalities) ?? {}).map((each) => each.conditionName),
  ],
];

/** Every value that an estimator's parameter takes in any candidate that has the parameter. */
export function valuesOf(candidates: ParameterGrid, name: string): unknown[] {
  const address = `estimator__${name}`;
  return candidates.has(address) ? candidates.alternatives(address) : [];
}

/** The regressors of any candidate that it reads as they are, and so needs the future of. */
export function regressorsOf(candidates: ParameterGrid): string[] {
  return columnsNamed((name) => valuesOf(candidates, name));
}

/** The same for one model, whose estimators may lie at any depth. */
export function regressorsIn(model: AnyForecaster): string[] {
  const params = Object.entries(model.getParams());
  return columnsNamed((name) =>
    params.filter(([address]) => address.endsWith(`estimator__${name}`)).map(([, value]) => value),
  );
}

function columnsNamed(valuesAt: (address: string) => unknown[]): string[] {
  const found = COLUMN_READERS.flatMap(([address, read]) => valuesAt(address).flatMap(read));
  return [...new Set(found.filter((name) => typeof name === "string"))];
}

export function laggedRegressorsOf(candidates: ParameterGrid): string[] {
  const settings = valuesOf(candidates, "laggedRegressorDict") as (object | null)[];
  return settings.flatMap((byColumn) => Object.keys(byColumn ?? {}));
}

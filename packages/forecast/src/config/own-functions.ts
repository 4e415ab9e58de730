import { NamedFunction, type RegistryEntry } from "@foresail/core";
import { isPlainObject } from "@foresail/core/internal";
import { checkConfigSize } from "./check-size.js";

/** The keys under which Greykite takes a Python function. */
const FUNCTION_KEY = /(^|__)(agg|growth|series_na_fill|seriesNaFill)(_f|F)unc$/;

/** A copy of a config in which each name of one of the user's functions is that function. */
export function withOwnFunctions(config: unknown, entries: Iterable<RegistryEntry>): unknown {
  const functions = [...entries].filter((entry) => entry instanceof NamedFunction);
  const walk = (value: unknown, key: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => walk(item, key));
    if (isPlainObject(value)) {
      return Object.fromEntries(Object.entries(value).map(([name, x]) => [name, walk(x, name)]));
    }
    return (FUNCTION_KEY.test(key) && functions.find(({ id }) => id === value)) || value;
  };
  if (functions.length === 0) return config;
  checkConfigSize(config);
  return walk(config, "");
}

import {
  type Declaration,
  ForesailError,
  type ParamInputs,
  type ParamValues,
  param,
} from "@foresail/core";
import { matchField, Param, parseFields, quote, quoteNames } from "@foresail/core/internal";

/**
 * The settings of whichever algorithm another parameter chooses. `fields` are those of all the
 * algorithms. No defaults are filled in, so that a key meant for another algorithm can be told.
 */
export function algorithmParams<Fields extends Declaration>(
  fields: Fields,
): Param<Partial<ParamValues<Fields>>, ParamInputs<Fields>> {
  const { type } = param.object(fields);
  return new Param({
    ...type,
    read(value, path) {
      const given = Object.entries(value as object)
        .filter(([, setting]) => setting !== undefined)
        .map(([key]) => matchField(key, fields));
      const kept = Object.entries(type.read(value, path)).filter(([name]) => given.includes(name));
      return Object.freeze(Object.fromEntries(kept)) as Partial<ParamValues<Fields>>;
    },
  });
}

/** An algorithm as a user chose it. */
interface Choice {
  readonly algorithm: string;
  readonly given: object | null;
  /** The name of the parameter that holds `given`. */
  readonly path: string;
}

/** The given settings over the algorithm's defaults. A key of another algorithm is an error. */
export function settingsOf<Fields extends Declaration>(
  fields: Fields,
  { algorithm, given, path }: Choice,
): ParamValues<Fields> {
  const own = Object.keys(fields);
  const foreign = Object.keys(given ?? {}).filter((name) => !own.includes(name));
  if (foreign.length === 0) return parseFields(fields, given ?? {}, path);
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${path} has ${quoteNames(foreign)}, but the algorithm ${quote(algorithm)} takes ` +
      `${own.length > 0 ? `only ${quoteNames(own)}` : "no settings"}. Change one to fit the other.`,
  );
}

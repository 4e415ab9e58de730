import { ForesailError } from "./errors.js";
import { suggest } from "./nearest-names.js";
import { isPlainObject } from "./plain-object.js";
import { quote } from "./wording.js";

/** Refuses an option that `method` lacks, which would otherwise be ignored in silence. */
export function checkOptionNames<Options extends object>(
  method: string,
  options: Options,
  names: readonly (keyof Options & string)[],
): void {
  if (!isPlainObject(options)) {
    const reason = `${method} takes an object of options, but got ${quote(options)}.`;
    throw new ForesailError("INVALID_PARAMETER", `${reason} ${suggest("", names)}`);
  }
  for (const key of Object.keys(options)) {
    if (names.some((name) => name === key)) continue;
    const reason = `${method} has no option ${quote(key)}. ${suggest(key, names)}`;
    throw new ForesailError("UNKNOWN_PARAMETER", reason);
  }
}

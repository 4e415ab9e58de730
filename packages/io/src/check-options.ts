import { type Declaration, ForesailError } from "@foresail/core";
import { isPlainObject, matchField, parseFields, quote } from "@foresail/core/internal";

/** The options that are not null, under their declared names. An error says which one is wrong. */
export function checkOptions<Options extends object>(
  declaration: Record<keyof Options, Declaration[string]>,
  options: Options,
): Options {
  if (!isPlainObject(options)) {
    const reason = `The options must be an object, but got ${quote(options)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  for (const [key, value] of Object.entries(options)) checkOption(declaration, key, value);
  const values = Object.entries(parseFields(declaration, options, "options"));
  return Object.fromEntries(values.filter(([, value]) => value !== null)) as Options;
}

function checkOption(declaration: Declaration, key: string, value: unknown): void {
  try {
    parseFields(declaration, { [key]: value }, "options");
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
    throw error.with({ option: matchField(key, declaration) });
  }
}

import { ForesailError } from "../errors.js";
import { suggest } from "../nearest-names.js";
import { quote } from "../wording.js";
import type { Declaration, ParamValues } from "./param.js";
import { matchName, spelledLike } from "./spelling.js";

/** The declared name that a key stands for: in either spelling, or by its other name. */
export function matchField(key: string, declaration: Declaration): string | undefined {
  if (Object.hasOwn(declaration, key)) return key;
  const names = Object.keys(declaration);
  return (
    matchName(key, names) ??
    names.find((name) => {
      const { otherName } = declaration[name].settings;
      return otherName !== undefined && matchName(key, [otherName]) !== undefined;
    })
  );
}

/** Checks an object against a declaration and fills in its defaults. */
export function parseFields<D extends Declaration>(
  declaration: D,
  given: object,
  path: string,
): ParamValues<D> {
  const byName = new Map<string, unknown>();
  for (const [key, value] of Object.entries(given)) {
    const name = matchField(key, declaration);
    if (name === undefined) {
      const hint = suggest(key, spelledLike(key, Object.keys(declaration)));
      throw new ForesailError("UNKNOWN_PARAMETER", `${path} has no ${quote(key)}. ${hint}`);
    }
    if (byName.has(name)) throw givenTwice(`${path}.${name}`);
    byName.set(name, value);
  }
  const values: Record<string, unknown> = {};
  for (const name of Object.keys(declaration)) {
    values[name] = declaration[name].parse(byName.get(name), `${path}.${name}`);
  }
  return Object.freeze(values) as ParamValues<D>;
}

export function givenTwice(path: string): ForesailError {
  const reason = `${path} is given twice, under two spellings. Keep one.`;
  return new ForesailError("INVALID_PARAMETER", reason);
}

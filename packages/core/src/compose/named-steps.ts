import { ForesailError } from "../errors.js";
import { suggest } from "../nearest-names.js";
import { type AnyParam, Param } from "../params/param.js";
import { quote } from "../wording.js";

/** Steps with their names, in order. */
export type NamedSteps<Step> = readonly (readonly [name: string, step: Step])[];

/** The step of `Steps` that is called `Name`. */
export type StepNamed<Steps extends NamedSteps<unknown>, Name> = string extends Steps[number][0]
  ? Steps[number][1]
  : Extract<Steps[number], readonly [Name, unknown]>[1];

/** The declaration of a component that holds `Steps`, each of which a `Step` may replace. */
export type StepsDeclaration<Steps, Step> = {
  readonly steps: Param<Steps> & { readonly "~item": Step };
};

/** A parameter that lists steps. Each name becomes an address of the component. */
export function namedSteps(item: AnyParam): Param<NamedSteps<unknown>> {
  return new Param({
    forms: ["a list of [name, step] pairs"],
    item,
    matches: (value) =>
      Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2),
    read(value, path) {
      const pairs = value as NamedSteps<unknown>;
      checkNames(pairs.map(([name]) => name));
      return Object.freeze(
        pairs.map(([name, step]) =>
          Object.freeze([name, item.parse(step, `${path}[${quote(name)}]`)] as const),
        ),
      );
    },
  });
}

function checkNames(names: readonly unknown[]): void {
  names.forEach((name, index) => {
    // An underscore at either end would run into the separator and make addresses ambiguous.
    if (typeof name !== "string" || /^$|__|^_|_$/.test(name)) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        `${quote(name)} cannot name a step. Use a text with no "__" in it and no "_" at either end.`,
      );
    }
    if (names.indexOf(name) < index) {
      const reason = `Two steps are called ${quote(name)}. Give each its own name.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
  });
}

export function findStep(steps: NamedSteps<unknown>, name: string): unknown {
  const found = steps.find(([candidate]) => candidate === name);
  if (found) return found[1];
  const names = steps.map(([candidate]) => candidate);
  throw new ForesailError(
    "UNKNOWN_NAME",
    `There is no step ${quote(name)}. ${suggest(name, names)}`,
  );
}

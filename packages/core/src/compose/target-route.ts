import { SEPARATOR } from "../component/addresses.js";
import { Component } from "../component/component.js";
import { isPlainObject } from "../plain-object.js";
import { CHANGES_UNITS } from "../transformer/target-transformer.js";
import type { AnyTransformer } from "../transformer/transformer.js";
import type { NamedSteps } from "./named-steps.js";

export type Chain = NamedSteps<AnyTransformer>;

/** Gives the steps inside a composite that the target goes through; not part of the public API. */
export const TARGET_ROUTE: unique symbol = Symbol("target route");

interface Composite {
  [TARGET_ROUTE](): Chain;
}

/** A step that changes the units of the target on its way through a chain. */
export interface UnitChange<Step = AnyTransformer> {
  readonly address: string;
  readonly step: Step;
  /** The steps that, run in order on the chain's input, give this step's input. */
  readonly lead: Chain;
}

/** Follows the target through fitted steps, into pipelines and the branches of unions. */
export function unitChanges(chain: Chain, outerLead: Chain = []): UnitChange[] {
  return chain.flatMap(([address, step], index): UnitChange[] => {
    if (!mayChangeUnits(step)) return [];
    const lead = [...outerLead, ...chain.slice(0, index)];
    if (!isComposite(step)) return [{ address, step, lead }];
    const inner = step[TARGET_ROUTE]().map(
      ([name, each]) => [address + SEPARATOR + name, each] as const,
    );
    return unitChanges(inner, lead);
  });
}

/**
 * Whether a step, or any inside it, changes the units of a target that it is given. Every fit and
 * prediction asks this, so it walks the parameters without the lists that `innerSteps` makes.
 */
export function mayChangeUnits(value: unknown): boolean {
  if (typeof value !== "object") return false;
  if (Array.isArray(value)) return value.some(mayChangeUnits);
  if (value instanceof Component) {
    return (value as { [CHANGES_UNITS]?: boolean })[CHANGES_UNITS] || mayChangeUnits(value.params);
  }
  if (!isPlainObject(value)) return false;
  for (const key in value) if (mayChangeUnits(value[key])) return true;
  return false;
}

function isComposite(step: object): step is Composite {
  return TARGET_ROUTE in step;
}

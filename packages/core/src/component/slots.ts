import { matchField } from "../params/fields.js";
import type { AnyParam, Declaration } from "../params/param.js";

export type Values = Readonly<Record<string, unknown>>;

type Pairs = readonly (readonly [string, unknown])[];

/** Lets this package read and replace a component's values; not part of the public API. */
export const VALUES: unique symbol = Symbol("values");

/** As much of a component as it takes to find and set its parameters. */
export interface Configurable {
  readonly declaration: Declaration;
  [VALUES]: Values;
}

export function isConfigurable(value: unknown): value is Configurable {
  return typeof value === "object" && value !== null && VALUES in value;
}

/** One addressable place in a component: a parameter, or one of its named steps. */
export interface Slot {
  readonly name: string;
  readonly param: AnyParam;
  readonly value: unknown;
  /** For a named step, the parameter that lists it. */
  readonly list?: string;
}

export function slotsOf({ declaration, [VALUES]: values }: Configurable): Slot[] {
  return Object.entries(declaration).flatMap(([name, param]): Slot[] => {
    const { item } = param.type;
    if (!item) return [{ name, param, value: values[name] }];
    const steps = values[name] as Pairs;
    return steps.map(([stepName, value]) => ({ name: stepName, param: item, value, list: name }));
  });
}

/** The slot that a name stands for, in either spelling. */
export function slotNamed(component: Configurable, key: string): Slot | undefined {
  const slots = slotsOf(component);
  const name = matchField(key, Object.fromEntries(slots.map((slot) => [slot.name, slot.param])));
  return slots.find((slot) => slot.name === name);
}

/** A copy of `values` in which `slot` holds `value`. */
export function withSlot(values: Values, slot: Slot, value: unknown): Values {
  if (slot.list === undefined) return { ...values, [slot.name]: value };
  const steps = (values[slot.list] as Pairs).map((pair) =>
    pair[0] === slot.name ? [slot.name, value] : pair,
  );
  return { ...values, [slot.list]: steps };
}

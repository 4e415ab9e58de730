import type { AnyParam, Declaration } from "../params/param.js";

export type Values = Readonly<Record<string, unknown>>;

type Pairs = readonly (readonly [string, unknown])[];

/** One addressable place in a component: a parameter, or one of its named steps. */
export interface Slot {
  readonly name: string;
  readonly param: AnyParam;
  readonly value: unknown;
  /** For a named step, the parameter that lists it. */
  readonly list?: string;
}

export function slotsOf(declaration: Declaration, values: Values): Slot[] {
  return Object.entries(declaration).flatMap(([name, param]): Slot[] => {
    const { item } = param.type;
    if (!item) return [{ name, param, value: values[name] }];
    const steps = values[name] as Pairs;
    return steps.map(([stepName, value]) => ({ name: stepName, param: item, value, list: name }));
  });
}

/** A copy of `values` in which `slot` holds `value`. */
export function withSlot(values: Values, slot: Slot, value: unknown): Values {
  if (slot.list === undefined) return { ...values, [slot.name]: value };
  const steps = (values[slot.list] as Pairs).map((pair) =>
    pair[0] === slot.name ? [slot.name, value] : pair,
  );
  return { ...values, [slot.list]: steps };
}

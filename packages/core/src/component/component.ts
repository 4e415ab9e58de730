import { ForesailError } from "../errors.js";
import { nearestNames, suggest } from "../nearest-names.js";
import { givenTwice, matchField, parseFields } from "../params/fields.js";
import type { Tuning } from "../params/number-range.js";
import type { AnyParam, Declaration, ParamInputs, ParamValues } from "../params/param.js";
import { spelledLike } from "../params/spelling.js";
import { isPlainObject } from "../plain-object.js";
import { observeWarnings, type Warned, type Warning } from "../warnings.js";
import { quote } from "../wording.js";
import type { Overrides, ParamsByAddress } from "./address-types.js";
import { type ComponentClass, construct, declarationOf, idOf } from "./component-class.js";
import { type Slot, slotsOf, type Values, withSlot } from "./slots.js";

/** Lets saving and loading reach what a component learned; not part of the public API. */
export const LEARNED: unique symbol = Symbol("learned");

/** A parameter found by its address. */
export interface AddressedParam {
  /** The address in its camelCase spelling. */
  readonly address: string;
  readonly param: AnyParam;
}

/** The new parameter values of each component that an update touches. */
type Update = Map<Component, Values>;

/**
 * The base of every step. A subclass lists its parameters once, in `static params`, and from that
 * gets validation, `getParams`, `setParams`, `clone`, a search space and saving.
 */
export abstract class Component<D extends Declaration = Declaration, State = unknown> {
  /** Where the component may stand: `transformer`, `forecaster`, `regressor`. */
  abstract readonly role: string;
  readonly declaration: D;
  #values: Values;
  #learned: Warned<unknown> | null = null;

  constructor(params?: ParamInputs<D>) {
    const id = idOf(this.#class);
    if (params !== undefined && !isPlainObject(params)) {
      const reason = `${id} takes an object of parameters, but got ${quote(params)}.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    this.declaration = declarationOf(this.#class) as D;
    this.#values = parseFields(this.declaration, params ?? {}, id);
    this.validate(this.params);
    this.#checkStepsAreDistinct(new Map());
  }

  /** The component's own parameters, with defaults filled in. */
  get params(): ParamValues<D> {
    return this.#values as ParamValues<D>;
  }

  get isFitted(): boolean {
    return this.#learned !== null;
  }

  /** The warnings of the last fit, those of inner steps included. */
  get warnings(): readonly Warning[] {
    return this.#learned?.warnings ?? [];
  }

  /** Every parameter and step, at any depth, by its `step__param` address. */
  getParams(): ParamsByAddress<this> {
    const entries = this.#allSlots(new Map()).map(([address, slot]) => [address, slot.value]);
    return Object.fromEntries(entries);
  }

  /**
   * Sets parameters, or swaps steps, by address, and discards what was learned. If any address or
   * value is wrong, nothing changes.
   */
  setParams(overrides: Overrides<this>): this {
    const update: Update = new Map();
    this.#plan(Object.entries(overrides), "", update);
    this.#checkStepsAreDistinct(update);
    for (const [component, values] of update) component.#values = values;
    this.#forget();
    return this;
  }

  /** An unfitted copy that shares no step with this one or with `overrides`. */
  clone(overrides?: Overrides<this>): this {
    let values = this.#values;
    for (const slot of this.#slots(new Map())) {
      if (slot.value instanceof Component) values = withSlot(values, slot, slot.value.clone());
    }
    const copy = construct(this.#class, values) as this;
    if (!overrides) return copy;
    const entries = Object.entries(overrides).map(([address, value]) => [
      address,
      value instanceof Component ? value.clone() : value,
    ]);
    return copy.setParams(Object.fromEntries(entries));
  }

  /** The declaration behind an address, given in either spelling. */
  paramAt(key: string): AddressedParam {
    const [head, rest] = splitAddress(key);
    const slot = this.#slotNamed(head, new Map());
    if (slot && rest === undefined) return { address: slot.name, param: slot.param };
    if (slot?.value instanceof Component && rest !== undefined && slot.value.#has(rest)) {
      const { address, param } = slot.value.paramAt(rest);
      return { address: `${slot.name}__${address}`, param };
    }
    throw this.#unknownAddress(key, "", new Map());
  }

  /** The tuning ranges that the component and its steps declare, by address. */
  searchSpace(): Record<string, Tuning> {
    const space: Record<string, Tuning> = {};
    for (const [address, { param }] of this.#allSlots(new Map())) {
      if (param.settings.tuning) space[address] = param.settings.tuning;
    }
    return space;
  }

  get [LEARNED](): Warned<unknown> | null {
    return this.#learned;
  }

  set [LEARNED](learned: Warned<unknown> | null) {
    this.#learned = learned;
  }

  /** Throws if parameters that are each valid do not go together. */
  protected validate(_params: ParamValues<D>): void {}

  /** What the last fit learned. */
  protected get state(): State {
    if (this.#learned) return this.#learned.value as State;
    const reason = `This ${idOf(this.#class)} is not fitted. Call fit first, and after setParams.`;
    throw new ForesailError("NOT_FITTED", reason);
  }

  /** Replaces the state by what `learn` returns. If that throws, the component is unfitted. */
  protected refit(learn: () => State): this {
    this.#learned = null;
    this.#learned = observeWarnings(learn);
    return this;
  }

  get #class(): ComponentClass {
    return this.constructor as ComponentClass;
  }

  #slots(update: Update): Slot[] {
    return slotsOf(this.declaration, update.get(this) ?? this.#values);
  }

  #slotNamed(key: string, update: Update): Slot | undefined {
    const slots = this.#slots(update);
    const name = matchField(key, Object.fromEntries(slots.map((slot) => [slot.name, slot.param])));
    return slots.find((slot) => slot.name === name);
  }

  #has(key: string): boolean {
    const [head, rest] = splitAddress(key);
    const slot = this.#slotNamed(head, new Map());
    if (rest === undefined) return slot !== undefined;
    return slot?.value instanceof Component && slot.value.#has(rest);
  }

  #allSlots(update: Update): [string, Slot][] {
    return this.#slots(update).flatMap((slot): [string, Slot][] => {
      const inner = slot.value instanceof Component ? slot.value.#allSlots(update) : [];
      return [
        [slot.name, slot],
        ...inner.map(([address, each]): [string, Slot] => [`${slot.name}__${address}`, each]),
      ];
    });
  }

  /** Checks overrides and records their effect in `update`. Swaps come before inner addresses. */
  #plan(overrides: [string, unknown][], prefix: string, update: Update): void {
    const assigned = new Set<string>();
    let values = this.#values;
    for (const [key, value] of overrides.filter(([key]) => !key.includes("__"))) {
      const slot = this.#slotNamed(key, update);
      if (!slot) throw this.#unknownAddress(key, prefix, update);
      if (assigned.has(slot.name)) throw givenTwice(prefix + slot.name);
      assigned.add(slot.name);
      values = withSlot(values, slot, slot.param.parse(value, prefix + key));
    }
    if (assigned.size > 0) {
      const checked = parseFields(this.declaration, values, idOf(this.#class));
      this.validate(checked);
      update.set(this, checked);
    }

    const inner = new Map<Component, { prefix: string; overrides: [string, unknown][] }>();
    for (const [key, value] of overrides) {
      const [head, rest] = splitAddress(key);
      if (rest === undefined) continue;
      const step = this.#slotNamed(head, update)?.value;
      if (!(step instanceof Component)) throw this.#unknownAddress(key, prefix, update);
      const group = inner.get(step) ?? { prefix: `${prefix}${head}__`, overrides: [] };
      group.overrides.push([rest, value]);
      inner.set(step, group);
    }
    for (const [step, group] of inner) step.#plan(group.overrides, group.prefix, update);
  }

  #unknownAddress(key: string, prefix: string, update: Update): ForesailError {
    const addresses = this.#allSlots(update).map(([address]) => address);
    const valid = spelledLike(prefix + key, addresses);
    const nearest = nearestNames(key, valid);
    const own = valid.filter((address) => !address.includes("__"));
    const choices = (nearest.length > 0 ? nearest : own).map((address) => prefix + address);
    const hint = suggest(nearest.length > 0 ? prefix + key : "", choices);
    const reason = `There is no parameter ${JSON.stringify(prefix + key)}. ${hint}`;
    return new ForesailError("UNKNOWN_PARAMETER", reason);
  }

  /** One object in two places would have its first fit overwritten by its second. */
  #checkStepsAreDistinct(update: Update, seen = new Set<Component>([this])): void {
    for (const { name, value } of this.#slots(update)) {
      if (!(value instanceof Component)) continue;
      if (seen.has(value)) {
        const reason = `The step ${quote(name)} is used in two places. Give one of them a clone().`;
        throw new ForesailError("INVALID_PARAMETER", reason);
      }
      value.#checkStepsAreDistinct(update, seen.add(value));
    }
  }

  #forget(): void {
    this.#learned = null;
    for (const { value } of this.#slots(new Map())) if (value instanceof Component) value.#forget();
  }
}

function splitAddress(address: string): [head: string, rest: string | undefined] {
  const at = address.indexOf("__");
  return at < 0 ? [address, undefined] : [address.slice(0, at), address.slice(at + 2)];
}

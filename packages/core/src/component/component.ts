import { ForesailError } from "../errors.js";
import { parseFields } from "../params/fields.js";
import type { Tuning } from "../params/number-range.js";
import type { Declaration, ParamInputs, ParamValues } from "../params/param.js";
import { isPlainObject } from "../plain-object.js";
import { observeWarnings, type Warned, type Warning } from "../warnings.js";
import { quote } from "../wording.js";
import type { Overrides, ParamsByAddress } from "./address-types.js";
import { type AddressedParam, allSlots, locate, SEPARATOR } from "./addresses.js";
import { applyOverrides } from "./apply-overrides.js";
import { type ComponentClass, construct, declarationOf, idOf } from "./component-class.js";
import { checkStepsAreDistinct, innerSteps, replaceSteps } from "./inner-steps.js";
import { slotsOf, VALUES, type Values } from "./slots.js";

/** Lets saving and loading reach what a component learned; not part of the public API. */
export const LEARNED: unique symbol = Symbol("learned");

/** What a fit left on a component. */
interface Learning extends Warned<unknown> {
  /** The steps that it fitted too, with what it left on each. They are not saved. */
  readonly stepFits?: readonly (readonly [Component, Learning | null])[];
}

/**
 * The base of every step. A subclass lists its parameters once, in `static params`, and from that
 * gets validation, `getParams`, `setParams`, `clone`, a search space and saving.
 */
export abstract class Component<D extends Declaration = Declaration, State = unknown> {
  /** Where the component may stand: `transformer`, `forecaster`, `regressor`. */
  abstract readonly role: string;
  readonly declaration: D;
  #values: Values;
  #learned: Learning | null = null;

  constructor(params?: ParamInputs<D>) {
    const id = idOf(this.#class);
    if (params !== undefined && !isPlainObject(params)) {
      const reason = `${id} takes an object of parameters, but got ${quote(params)}.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    this.declaration = declarationOf(this.#class) as D;
    this.#values = params ?? {};
    this.#check();
    checkStepsAreDistinct(this);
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
    const entries = allSlots(this).map(([address, slot]) => [address, slot.value]);
    return Object.fromEntries(entries);
  }

  /**
   * Sets parameters, or swaps steps, by address, and discards what was learned. If any address or
   * value is wrong, nothing changes.
   */
  setParams(overrides: Overrides<this>): this {
    applyOverrides(this, overrides, (component) => (component as Component).#check());
    for (const step of [this, ...innerSteps(this)]) (step as Component).#learned = null;
    return this;
  }

  /** An unfitted copy that shares no step with this one or with `overrides`. */
  clone(overrides?: Overrides<this>): this {
    const copy = construct(this.#class, withClonedSteps(this.#values)) as this;
    return overrides ? copy.setParams(withClonedSteps(overrides)) : copy;
  }

  /** The declaration behind an address, given in either spelling. */
  paramAt(key: string): AddressedParam {
    const { address, slot } = locate(this, key);
    return { address, param: slot.param };
  }

  /** The tuning ranges of the component and its steps, by address. Override it to drop idle ones. */
  searchSpace(): Record<string, Tuning> {
    const space: Record<string, Tuning> = {};
    for (const { name, param, value } of slotsOf(this)) {
      if (param.settings.tuning) space[name] = param.settings.tuning;
      const inner = value instanceof Component ? value.searchSpace() : {};
      for (const address of Object.keys(inner)) space[name + SEPARATOR + address] = inner[address];
    }
    return space;
  }

  /** The id and the parameters, to log or to show. `save` gives the form that can be loaded. */
  toJSON(): { readonly id: string; readonly params: ParamValues<D> } {
    return { id: idOf(this.#class), params: this.params };
  }

  get [VALUES](): Values {
    return this.#values;
  }

  set [VALUES](values: Values) {
    this.#values = values;
  }

  get [LEARNED](): Learning | null {
    return this.#learned;
  }

  set [LEARNED](learned: Learning | null) {
    this.#learned = learned;
  }

  /** Throws if parameters that are each valid do not go together. */
  protected validate(_params: ParamValues<D>): void {}

  /** What the last fit learned. */
  protected get state(): State {
    if (!this.#learned) throw notFitted(this);
    checkStepsAreAsFitted(this);
    return this.#learned.value as State;
  }

  /** Replaces the state by what `learn` returns. If that throws, the component is unfitted. */
  protected refit(learn: () => State): this {
    refitFor(this, () => ({ state: learn(), output: undefined }));
    return this;
  }

  get #class(): ComponentClass {
    return this.constructor as ComponentClass;
  }

  /** Brings the values to their stored form, and throws unless they are valid, alone and together. */
  #check(): void {
    this.#values = parseFields(this.declaration, this.#values, idOf(this.#class));
    this.validate(this.params);
  }
}

/** What a fit learns, and what it makes on the way. */
export interface Fitted<State, Output> {
  readonly state: State;
  readonly output: Output;
}

/** Like `refit`, for a fit that yields an output too, as `fitTransform` does. */
export function refitFor<Output>(component: Component, fit: () => Fitted<unknown, Output>): Output {
  component[LEARNED] = null;
  const steps = slotsOf(component).flatMap(({ value }) =>
    value instanceof Component ? value : [],
  );
  const before = steps.map((step) => step[LEARNED]);
  const { value, warnings } = observeWarnings(fit);
  const stepFits = steps
    .filter((step, index) => step[LEARNED] !== before[index])
    .map((step) => [step, step[LEARNED]] as const);
  component[LEARNED] = { value: value.state, warnings, stepFits };
  return value.output;
}

/** A step that two pipelines share holds only the later fit, which would mislead the earlier. */
export function checkStepsAreAsFitted(component: Component): void {
  const stepFits = component[LEARNED]?.stepFits;
  if (stepFits === undefined) return;
  for (const [step, learning] of stepFits) {
    if (step[LEARNED] === learning) continue;
    throw new ForesailError(
      "NOT_FITTED",
      `The ${nameOf(step)} inside this ${nameOf(component)} has been fitted or changed elsewhere. ` +
        "Fit again, and give each model a clone() of any step that they share.",
    );
  }
}

function notFitted(component: Component): ForesailError {
  const reason = `This ${nameOf(component)} is not fitted. Call fit first, and again after setParams.`;
  return new ForesailError("NOT_FITTED", reason);
}

function nameOf(component: Component): string {
  return idOf(component.constructor as ComponentClass);
}

function withClonedSteps<Value>(value: Value): Value {
  return replaceSteps(value, (step) => (step as Component).clone()) as Value;
}

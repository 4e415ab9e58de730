import type { Declaration } from "../params/param.js";
import type { NamedEntry } from "../persistence/registry.js";
import type { Values } from "./slots.js";

/** The static side of a component. */
export interface ComponentClass {
  new (...args: never[]): object;
  /** The name in saved documents. It defaults to the class's name, which a minifier may change. */
  readonly id?: string;
  readonly params?: Declaration;
  /** Parameters that a base class adds to those of all its subclasses. */
  readonly commonParams?: Declaration;
  /** The classes that the component makes for itself, which loading it needs too. */
  readonly uses?: readonly (ComponentClass | NamedEntry)[];
  /** Makes an instance, for a class whose constructor does not take an object of parameters. */
  fromParams?(params: Values): object;
}

export function idOf(type: ComponentClass): string {
  // An inherited id would make a subclass load as its parent.
  return (Object.hasOwn(type, "id") ? type.id : undefined) ?? type.name;
}

export function declarationOf(type: ComponentClass): Declaration {
  return { ...type.params, ...type.commonParams };
}

export function construct(type: ComponentClass, params: Values): object {
  return type.fromParams ? type.fromParams(params) : new type(params as never);
}

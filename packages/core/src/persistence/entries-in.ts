import { Component } from "../component/component.js";
import type { ComponentClass } from "../component/component-class.js";
import { NamedFunction } from "../named-function.js";
import { isPlainObject } from "../plain-object.js";
import type { RegistryEntry } from "./registry.js";

/** The classes and functions that a value holds, which a registry needs to restore it. */
export function entriesIn(value: unknown): RegistryEntry[] {
  const found = new Set<RegistryEntry>();
  const visit = (part: unknown): void => {
    if (part instanceof NamedFunction) {
      found.add(part);
    } else if (part instanceof Component) {
      found.add(part.constructor as ComponentClass);
      visit(part.params);
    } else if (Array.isArray(part) || isPlainObject(part)) {
      for (const member of Object.values(part)) if (typeof member === "object") visit(member);
    }
  };
  visit(value);
  return [...found];
}

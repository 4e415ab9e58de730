import { ForesailError } from "../errors.js";
import { isPlainObject } from "../plain-object.js";
import { quote } from "../wording.js";
import { type Configurable, isConfigurable, VALUES } from "./slots.js";

// A parameter may hold steps inside lists and objects, where they have no address. They are still
// cloned, reset and kept apart.

/** The steps at any depth inside a component, once for each place in which they stand. */
export function innerSteps(component: Configurable): Configurable[] {
  const steps: Configurable[] = [];
  const entered = new Set([component]);
  const visit = (value: unknown): void => {
    if (isConfigurable(value)) {
      steps.push(value);
      if (entered.has(value)) return;
      entered.add(value);
      visit(value[VALUES]);
    } else if (Array.isArray(value) || isPlainObject(value)) {
      for (const item of itemsOf(value)) if (typeof item === "object") visit(item);
    }
  };
  visit(component[VALUES]);
  return steps;
}

/** One object in two places would have its first fit overwritten by its second. */
export function checkStepsAreDistinct(component: Configurable): void {
  const seen = new Set([component]);
  for (const step of innerSteps(component)) {
    if (seen.has(step)) {
      const reason = `One step, ${quote(step)}, is used in two places. Give one of them a clone().`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    seen.add(step);
  }
}

/** `value` with its outermost steps replaced. Parts that hold no step are shared, not copied. */
export function replaceSteps(value: unknown, replace: (step: Configurable) => unknown): unknown {
  if (typeof value !== "object") return value;
  if (isConfigurable(value)) return replace(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const items = itemsOf(value);
  const replaced = items.map((item) => replaceSteps(item, replace));
  if (replaced.every((item, i) => item === items[i])) return value;
  if (Array.isArray(value)) return replaced;
  return Object.fromEntries(Object.keys(value).map((key, i) => [key, replaced[i]]));
}

function itemsOf(collection: object): readonly unknown[] {
  return Array.isArray(collection) ? collection : Object.values(collection);
}

import { ForesailError, inStep } from "../errors.js";
import { givenTwice } from "../params/fields.js";
import { isPlainObject } from "../plain-object.js";
import { quote } from "../wording.js";
import { locate, SEPARATOR } from "./addresses.js";
import { checkStepsAreDistinct } from "./inner-steps.js";
import { type Configurable, VALUES, type Values, withSlot } from "./slots.js";

/** A component that an override changes or passes through. */
interface Touched {
  /** The steps that lead to it from the root. */
  readonly path: readonly string[];
  readonly oldValues: Values;
}

/**
 * Sets values by address, all of them or none. `check` is then given each component on the way to
 * a change, inner ones first, since a change inside a step can make it unfit for its place.
 */
export function applyOverrides(
  root: Configurable,
  overrides: unknown,
  check: (component: Configurable) => void,
): void {
  const touched = new Map<Configurable, Touched>();
  try {
    assign(root, outermostFirst(overrides), touched);
    checkStepsAreDistinct(root);
    for (const [component, { path }] of [...touched].reverse()) {
      if (path.length === 0) check(component);
      else inStep(path.join(SEPARATOR), () => check(component));
    }
  } catch (error) {
    for (const [component, { oldValues }] of touched) component[VALUES] = oldValues;
    throw error;
  }
}

function assign(
  root: Configurable,
  overrides: readonly [string, unknown][],
  touched: Map<Configurable, Touched>,
): void {
  const assigned = new Set<string>();
  for (const [key, value] of overrides) {
    const { address, holders, slot } = locate(root, key);
    if (assigned.has(address)) throw givenTwice(address);
    assigned.add(address);
    holders.forEach((holder, depth) => {
      if (touched.has(holder)) return;
      touched.set(holder, { path: address.split(SEPARATOR, depth), oldValues: holder[VALUES] });
    });
    const owner = holders[holders.length - 1];
    owner[VALUES] = withSlot(owner[VALUES], slot, slot.param.parse(value, key));
  }
}

/** In this order a step is swapped before its parameters are set. */
function outermostFirst(overrides: unknown): [string, unknown][] {
  if (!isPlainObject(overrides)) {
    const reason = `Expected an object such as { step__param: 1 }, but got ${quote(overrides)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const depthOf = (key: string): number => key.split(SEPARATOR).length;
  return Object.entries(overrides).sort(([a], [b]) => depthOf(a) - depthOf(b));
}

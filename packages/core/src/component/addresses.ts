import { ForesailError } from "../errors.js";
import { nearestBy, typoDistance } from "../nearest-names.js";
import type { AnyParam } from "../params/param.js";
import { spelledLike } from "../params/spelling.js";
import { isPlainObject } from "../plain-object.js";
import { quote, quoteNames } from "../wording.js";
import { type Configurable, isConfigurable, type Slot, slotNamed, slotsOf } from "./slots.js";

export const SEPARATOR = "__";

/** A parameter found by its address. */
export interface AddressedParam {
  /** The address in its camelCase spelling. */
  readonly address: string;
  readonly param: AnyParam;
}

/** Where an address leads. */
interface Location {
  /** The address in its camelCase spelling. */
  readonly address: string;
  /** The components on the way, from the outermost to the one that has the slot. */
  readonly holders: readonly Configurable[];
  readonly slot: Slot;
}

/** Every slot of a component and of its steps, by address. */
export function allSlots(component: Configurable, prefix = ""): [string, Slot][] {
  return slotsOf(component).flatMap((slot): [string, Slot][] => {
    const address = prefix + slot.name;
    const inner = isConfigurable(slot.value) ? allSlots(slot.value, address + SEPARATOR) : [];
    return [[address, slot], ...inner];
  });
}

/** Follows an address, given in either spelling. */
export function locate(root: Configurable, key: string): Location {
  const path = follow(root, key);
  if (!isWhole(path, key)) {
    const reason = `There is no parameter ${JSON.stringify(key)}. ${hintFor(root, key, path)}`;
    throw new ForesailError("UNKNOWN_PARAMETER", reason);
  }
  const steps = path.slice(0, -1).map(({ value }) => value as Configurable);
  return { address: addressOf(path), holders: [root, ...steps], slot: path[path.length - 1] };
}

/** The slots along an address, as far as it can be followed. */
function follow(root: Configurable, key: string): Slot[] {
  const path: Slot[] = [];
  for (const segment of key.split(SEPARATOR)) {
    const holder = path.length === 0 ? root : path[path.length - 1].value;
    const slot = isConfigurable(holder) && slotNamed(holder, segment);
    if (!slot) break;
    path.push(slot);
  }
  return path;
}

function isWhole(path: readonly Slot[], key: string): boolean {
  return path.length === key.split(SEPARATOR).length;
}

function addressOf(path: readonly Slot[]): string {
  return path.map(({ name }) => name).join(SEPARATOR);
}

/** The remedy for an address that could be followed along `path` and no further. */
function hintFor(root: Configurable, key: string, path: readonly Slot[]): string {
  const reached = JSON.stringify(key.split(SEPARATOR, path.length).join(SEPARATOR));
  const holder = path.length === 0 ? root : path[path.length - 1].value;
  if (!isConfigurable(holder)) {
    const whole = isPlainObject(holder) ? "an object" : quote(holder);
    return `${reached} is ${whole}, not a step with parameters. Set it as a whole.`;
  }
  const addresses = allSlots(root).map(([address]) => address);
  const nearest = nearestBy(spelledLike(key, addresses), (each) => addressDistance(key, each));
  if (nearest.length > 0) return `Did you mean ${quoteNames(nearest, "or")}?`;

  const own = slotsOf(holder).map(({ name }) => name);
  const names = spelledLike(key, own);
  const subject = path.length === 0 ? "This step" : `The step ${reached}`;
  return names.length > 0 ? `${subject} has ${quoteNames(names)}.` : `${subject} has none.`;
}

/**
 * Compares addresses name by name, so that a long shared start does not make them alike. The writer
 * may also have left out steps, or written one underscore for two.
 */
function addressDistance(key: string, address: string): number {
  if (typoDistance(key, address) === 0) return 0;
  const [written, meant] = [key.split(SEPARATOR), address.split(SEPARATOR)];
  if (written.length > meant.length) return Infinity;
  let distance = typoDistance(written[written.length - 1], meant[meant.length - 1]);
  let next = 0;
  for (const step of written.slice(0, -1)) {
    const distances = meant.slice(next, -1).map((name) => typoDistance(step, name));
    const least = Math.min(...distances);
    distance += least;
    next += distances.indexOf(least) + 1;
  }
  // A step left out counts for less than a slip in a name.
  return distance + (meant.length - written.length) / meant.length;
}

/** The address that a key stands for, or undefined if the component has no such parameter. */
export function addressIn(component: Configurable, key: string): string | undefined {
  const path = follow(component, key);
  return isWhole(path, key) ? addressOf(path) : undefined;
}

import { ForesailError } from "../errors.js";
import { type Column, isNumeric } from "../frame/column.js";
import { CONTENTS, Frame } from "../frame/frame.js";
import { entriesIn } from "../persistence/entries-in.js";
import { canonicalJson } from "../persistence/hash.js";
import { isPlainObject } from "../plain-object.js";
import { observeWarnings, repeatWarnings, type Warned } from "../warnings.js";
import { Component, LEARNED } from "./component.js";
import { innerSteps } from "./inner-steps.js";

const MOST_BYTES = 32_000_000;
/** A wide design would push out many results that cost more to make. */
const MOST_BYTES_EACH = MOST_BYTES / 8;
/** On fewer rows, a step takes about as long as looking it up. */
const FEWEST_ROWS = 200;
const BYTES_PER_MEMBER = 32;
const BYTES_PER_OBJECT = 64;

interface Entry extends Warned<unknown> {
  readonly bytes: number;
}

// Fits are synchronous, so the running one owns this, as it owns the list of warnings.
let current: FitCache | undefined;

/**
 * Remembers what transformers learned and gave, so that candidates which have a step in common fit
 * it once on each fold. A result is reused only for the very same rows, and so never knows later ones.
 */
export class FitCache {
  /** The least recently used comes first. */
  readonly #entries = new Map<string, Entry>();
  readonly #ids = new WeakMap<object, number>();
  #idCount = 0;
  #bytes = 0;

  /** Lets every transformer that `work` fits, at any depth, use this cache. */
  during<Result>(work: () => Result): Result {
    const outer = current;
    current = this;
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  reuse<Value>(task: Task, work: () => Value): Value {
    const key = this.#keyOf(task);
    if (key === undefined) return work();
    const known = this.#entries.get(key);
    if (!known) {
      const result = observeWarnings(work);
      this.#add(key, { ...result, bytes: key.length + bytesOf(result.value) });
      return result.value;
    }
    this.#entries.delete(key);
    this.#entries.set(key, known);
    repeatWarnings(known.warnings);
    return known.value as Value;
  }

  #add(key: string, entry: Entry): void {
    if (entry.bytes > MOST_BYTES_EACH) return;
    this.#entries.set(key, entry);
    this.#bytes += entry.bytes;
    for (const [oldest, { bytes }] of this.#entries) {
      if (this.#bytes <= MOST_BYTES) break;
      this.#entries.delete(oldest);
      this.#bytes -= bytes;
    }
  }

  /** Undefined for a step that holds others, since fitting it must fit them too. */
  #keyOf({ verb, step, frame }: Task): string | undefined {
    if (frame.length < FEWEST_ROWS || innerSteps(step).length > 0) return undefined;
    const params = textOf(step);
    if (params === undefined) return undefined;
    const code = entriesIn(step).map((entry) => this.#idOf(entry));
    const { layout, time, columns } = frame[CONTENTS];
    const places = Array.from(columns, ([name, column]) => [name, this.#placeOf(column)]);
    return JSON.stringify([verb, code, layout, this.#placeOf(time), time.length, places]) + params;
  }

  /** Frames are immutable, so columns that lie in the same memory are equal. */
  #placeOf(column: Column): unknown[] {
    if (isNumeric(column)) return [this.#idOf(column.buffer), column.byteOffset];
    const { codes, kind, levels } = column;
    return [this.#idOf(codes.buffer), codes.byteOffset, kind, this.#idOf(levels)];
  }

  #idOf(object: object): number {
    const id = this.#ids.get(object) ?? this.#idCount++;
    this.#ids.set(object, id);
    return id;
  }
}

interface Task {
  readonly verb: "learn" | "transform";
  readonly step: Component;
  /** The training rows. */
  readonly frame: Frame;
}

/** Does a part of a step's fit, unless the cache in use has its result. */
export function reuseOr<Value>(task: Task, work: () => Value): Value {
  return current ? current.reuse(task, work) : work();
}

/** Undefined if a parameter is not data. */
function textOf(step: Component): string | undefined {
  try {
    return canonicalJson(step);
  } catch (error) {
    if (error instanceof ForesailError) return undefined;
    throw error;
  }
}

/** A rough size. What cannot be measured counts as too large to keep. */
function bytesOf(value: unknown): number {
  if (typeof value !== "object" || value === null) return BYTES_PER_MEMBER;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (value instanceof Frame) return bytesOf(value.entries());
  if (value instanceof Component) return bytesOf(value[LEARNED]?.value);
  if (!Array.isArray(value) && !isPlainObject(value)) return Infinity;
  let bytes = BYTES_PER_OBJECT;
  for (const member of Object.values(value)) bytes += bytesOf(member);
  return bytes;
}

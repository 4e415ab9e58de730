import { type ComponentClass, idOf } from "../component/component-class.js";
import { FeatureUnion } from "../compose/feature-union.js";
import { Pipeline } from "../compose/pipeline.js";
import { ColumnSelector, TypeSelector } from "../compose/selectors.js";
import { ForesailError } from "../errors.js";
import { nearestNames } from "../nearest-names.js";
import { PerSeries } from "../panel/per-series.js";
import { quote, quoteNames } from "../wording.js";

/** Something other than a step that data refers to by name: a metric, a kind of job. */
export interface NamedEntry {
  readonly kind: string;
  readonly id: string;
}

export type RegistryEntry = ComponentClass | NamedEntry;

/** The kind and the id under which a registry lists an entry. */
export function nameOfEntry(entry: RegistryEntry): NamedEntry {
  if (typeof entry === "function") return { kind: "step", id: idOf(entry) };
  return { kind: entry.kind, id: entry.id };
}

/**
 * Turns the names in a document back into code. Nothing registers itself, and a document can reach
 * only what its reader has listed here. The steps of this package are always included.
 */
export class Registry implements Iterable<RegistryEntry> {
  readonly #byKind = new Map<string, Map<string, RegistryEntry>>();

  constructor(entries: Iterable<RegistryEntry> = []) {
    const ownSteps = [Pipeline, FeatureUnion, PerSeries, ColumnSelector, TypeSelector];
    for (const entry of [...ownSteps, ...entries]) this.#add(entry);
  }

  /** The entry of this kind and id. Steps are of the kind `step`. */
  get<Entry extends RegistryEntry>(kind: string, id: string): Entry {
    const entries = this.#byKind.get(kind);
    const entry = entries?.get(id);
    if (entry) return entry as Entry;
    const nearest = nearestNames(id, [...(entries?.keys() ?? [])]);
    const hint = nearest.length > 0 ? ` The nearest known is ${quoteNames(nearest, "or")}.` : "";
    const reason = `The ${kind} ${quote(id)} is not in the registry. Add it to the entries.${hint}`;
    throw new ForesailError("UNKNOWN_NAME", reason);
  }

  *[Symbol.iterator](): Iterator<RegistryEntry> {
    for (const entries of this.#byKind.values()) yield* entries.values();
  }

  #add(entry: RegistryEntry): void {
    const { kind, id } = nameOfEntry(entry);
    const entries = this.#byKind.get(kind) ?? new Map<string, RegistryEntry>();
    if (entries.get(id) === entry) return;
    if (entries.has(id)) {
      const reason = `Two different ${kind}s are called ${quote(id)}. Give one another id.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    this.#byKind.set(kind, entries.set(id, entry));
    if (typeof entry === "function") for (const used of entry.uses ?? []) this.#add(used);
  }
}

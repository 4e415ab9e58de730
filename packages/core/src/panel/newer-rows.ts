import type { Table } from "../frame/table.js";
import { groupRows, tableOf } from "./groups.js";
import type { SeriesFailure } from "./outcomes.js";

interface Tables {
  readonly history?: Table;
  readonly future?: Table;
}

type TablesByName = Map<string, () => Table>;

/** The long tables given to `predict`, handed out one series at a time. */
export class NewerRows {
  readonly #history: TablesByName;
  readonly #future: TablesByName;

  constructor({ history, future }: Tables, groupBy: readonly string[]) {
    this.#history = split(history, groupBy);
    this.#future = split(future, groupBy);
  }

  take(name: string): Tables {
    const tables = { history: this.#history.get(name)?.(), future: this.#future.get(name)?.() };
    this.#history.delete(name);
    this.#future.delete(name);
    return tables;
  }

  /** A failure for each series whose rows nobody took, unless it is among those `reported`. */
  unknownSeries(reported: ReadonlySet<string>): SeriesFailure[] {
    const names = new Set([...this.#history.keys(), ...this.#future.keys()]);
    const message = "It was not in the training data. Fit again with it, or remove its rows.";
    return [...names]
      .filter((series) => !reported.has(series))
      .map((series) => ({ series, code: "UNKNOWN_NAME", message }));
  }
}

function split(table: Table | undefined, groupBy: readonly string[]): TablesByName {
  if (table === undefined) return new Map();
  const grouped = groupRows(table, groupBy);
  return new Map(grouped.groups.map((group) => [group.name, () => tableOf(grouped, group)]));
}

import { type Frame, isNumeric } from "@foresail/core";
import type { Dataset } from "./data/dataset.js";
import type { Profile } from "./data/profiles.js";
import type { Reading } from "./data/read-series.js";
import type { ZooModel } from "./models.js";
import type { SeenLevels } from "./new-levels.js";
import type { Settings } from "./settings/job-settings.js";

/** The in-sample range of a column of numbers. */
export interface Variable {
  readonly name: string;
  readonly min: number | null;
  readonly max: number | null;
}

/** What any zoo has learned. It is plain data, and is saved as it is. */
export interface ZooModels {
  readonly models: readonly ZooModel[];
  readonly dailyCycle: boolean;
  readonly profiles: readonly Profile[];
  readonly variables: readonly Variable[];
  readonly levels: readonly SeenLevels[];
}

/** All that a Zoo saves. */
export interface ZooState extends ZooModels {
  readonly reading: Reading;
  /** The settings that a later job takes over, with columns by name. */
  readonly settings: Settings;
  /** The highest number that a model has had. */
  readonly lastIndex: number;
}

export function variablesOf({ series, types, availability, target }: Dataset): Variable[] {
  return [...availability.keys()].map((name) => {
    let [min, max] = [Infinity, -Infinity];
    for (const { known, actual } of series) {
      const values = name === target ? actual : numbersOf(known.frame, name);
      values?.forEach((value, row) => {
        if (types[row] !== "inSample" || Number.isNaN(value)) return;
        min = Math.min(min, value);
        max = Math.max(max, value);
      });
    }
    return min <= max ? { name, min, max } : { name, min: null, max: null };
  });
}

function numbersOf(frame: Frame, name: string): Float64Array | undefined {
  const column = frame.column(name);
  return isNumeric(column) ? column : undefined;
}

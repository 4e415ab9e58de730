import type { Repeats } from "./contenders/protocol.js";
import type { Peer } from "./contenders/roster.js";
import type { Sampling } from "./measure/sampling.js";

/** What every section of a run is given. */
export interface Plan extends Effort {
  /** Those that were asked for and are installed. */
  readonly peers: readonly Peer[];
  /** Whether the accuracy task, job, model or kernel with this title was asked for. */
  readonly wants: (title: string) => boolean;
  /** A folder of CSV files for accuracy and the models, in place of their own series. */
  readonly dataFolder: string | undefined;
  /** A folder for generated files, which is removed at the end. */
  readonly scratch: string;
  /** Tells what is being measured now. */
  readonly announce: (title: string) => void;
}

interface Effort {
  /** Whether sizes are cut to the least that still runs everything. */
  readonly isTiny: boolean;
  readonly sampling: Sampling;
  readonly repeats: Repeats;
}

export const FULL: Effort = {
  isTiny: false,
  sampling: { most: 5, seconds: 2 },
  repeats: { forSeconds: 0.4, unlessSeconds: 3 },
};

export const TINY: Effort = {
  isTiny: true,
  sampling: { most: 1, seconds: 0 },
  repeats: { forSeconds: 0, unlessSeconds: 3 },
};

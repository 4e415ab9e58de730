import { fileURLToPath } from "node:url";
import { median } from "simple-statistics";
import type { Usage } from "./probe.js";
import { type Failure, runProcess } from "./process.js";
import { isFailure, type Sampling, sample } from "./sampling.js";

const PROBE = new URL("probe.js", import.meta.url).href;
const FORESAIL = fileURLToPath(new URL("../../../apps/cli/bin/foresail.js", import.meta.url));

export interface Cost extends Usage {
  readonly seconds: number;
}

/** The median cost of `foresail` with these arguments, as a whole process. */
export function timeCommand(args: readonly string[], sampling: Sampling): Cost {
  const costs = sample((): Cost | Failure => {
    const ending = runProcess([process.execPath, "--import", PROBE, FORESAIL, ...args]);
    return isFailure(ending) ? ending : { ...JSON.parse(ending.aside), seconds: ending.seconds };
  }, sampling);
  if (isFailure(costs)) throw new Error(`foresail ${args.join(" ")} failed: ${costs.failure}`);
  return {
    seconds: median(costs.map((cost) => cost.seconds)),
    cpuSeconds: median(costs.map((cost) => cost.cpuSeconds)),
    megabytes: median(costs.map((cost) => cost.megabytes)),
  };
}

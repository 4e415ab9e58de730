// A user's module, as workers load it. Jobs talk to the tests through files, which reach any process.

import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { Forecaster, param } from "@foresail/core";
import { defineMetric } from "@foresail/model-selection";

export class LastPlus extends Forecaster {
  static params = { step: param.number().default(0) };

  forecast({ history, future }) {
    const last = history.targetValues().at(-1);
    return { values: new Float64Array(future.length).fill(last + this.params.step) };
  }
}

export const worstError = defineMetric("WorstError", (actual, { values }) =>
  Math.max(...actual.map((y, row) => Math.abs(y - values[row]))),
);

export const echoJob = { kind: "job", id: "Echo", run: (input, { shared }) => ({ input, shared }) };

const sharedSeen = new WeakSet();

/** Tells where it ran, and whether that worker had met this very copy of the shared data. */
export const witnessJob = {
  kind: "job",
  id: "Witness",
  run(_input, { shared }) {
    const isFirstSight = !sharedSeen.has(shared);
    sharedSeen.add(shared);
    return { worker: `${process.pid}/${threadId}`, isFirstSight };
  },
};

/** How many times a job with this log has started. */
export function startsIn(log) {
  return existsSync(log) ? readFileSync(log, "utf8").length : 0;
}

const acts = {
  succeed() {},
  throw() {
    throw new Error("No luck.");
  },
  hang() {
    for (;;);
  },
  exit: () => process.exit(7),
  crash: () =>
    new Promise(() =>
      setImmediate(() => {
        throw new Error("Nobody catches this.");
      }),
    ),
  async meet({ log, starts }) {
    while (startsIn(log) < starts) await sleep(5);
  },
};

/** Notes its start in `log`, and does its `act`: always, or on its first `times` starts. */
export const actJob = {
  kind: "job",
  id: "Act",
  async run(input) {
    const { act, log, times = Infinity } = input;
    if (log) appendFileSync(log, ".");
    if (!log || startsIn(log) <= times) await acts[act](input);
    return "done";
  },
};

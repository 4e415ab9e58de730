// A user's module, with a step whose fits the tests can count and hold up.
import { appendFileSync, existsSync } from "node:fs";
import { Forecaster, param } from "@foresail/core";

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);

/** Forecasts its level. A fit is logged, and waits while there is a file `LOG.hold-LEVEL`. */
export class Level extends Forecaster {
  static params = { level: param.integer().default(1), log: param.string() };

  learn(history) {
    const { level, log } = this.params;
    // The final fit is on all 100 rows, and is no trial.
    if (history.length < 100) appendFileSync(log, `${level}\n`);
    while (existsSync(`${log}.hold-${level}`)) pause();
  }

  forecast({ future }) {
    return { values: future.time.map(() => this.params.level) };
  }
}

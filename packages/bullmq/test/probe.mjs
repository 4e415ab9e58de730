import { appendFileSync, existsSync } from "node:fs";

const cell = new Int32Array(new SharedArrayBuffer(4));

/** Notes each start in the file `log`, and blocks its thread, as a fit does, until `gate` exists. */
export const probe = {
  kind: "job",
  id: "probe",
  run({ value, log, gate, kills }) {
    if (log) appendFileSync(log, `${process.pid}\n`);
    if (kills) process.kill(process.pid, "SIGKILL");
    while (gate && !existsSync(gate)) Atomics.wait(cell, 0, 0, 5);
    return value;
  },
};

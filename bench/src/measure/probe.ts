// Loaded ahead of a command. As that ends, writes what it used to file descriptor 3.

import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { peakMegabytes } from "./peak-memory.js";

export interface Usage {
  /** Of all threads, among them the compiler's and the garbage collector's. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

if (isMainThread) {
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    const usage: Usage = { cpuSeconds: (user + system) / 1e6, megabytes: peakMegabytes() };
    writeSync(3, JSON.stringify(usage));
  });
}

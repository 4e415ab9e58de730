import { readFileSync } from "node:fs";
import { peakMegabytes } from "../measure/peak-memory.js";
import type { Reply, Request, Task } from "./protocol.js";

/** What is timed. Whatever was loaded or converted to make it is not. */
export type Work = () => ArrayLike<number>;

/** The side of the protocol that runs in a contender's process, for those in JavaScript. */
export async function serve<Given extends Task>(
  version: string,
  prepare: (task: Given) => Work | Promise<Work>,
): Promise<void> {
  if (process.argv.includes("--describe")) {
    console.log(version);
    return;
  }
  const { task, repeats }: Request<Given> = JSON.parse(readFileSync(0, "utf8"));
  const work = await prepare(task);
  const seconds: number[] = [];
  const run = (): ArrayLike<number> => {
    const start = performance.now();
    const result = work();
    seconds.push((performance.now() - start) / 1000);
    return result;
  };

  const values = Array.from(run());
  if (seconds[0] <= repeats.unlessSeconds) {
    const end = performance.now() + 1000 * repeats.forSeconds;
    do run();
    while (performance.now() < end);
  }
  const reply: Reply = { seconds, values, megabytes: peakMegabytes() };
  console.log(JSON.stringify(reply));
}

/** The name and installed version of one of the benchmark's dependencies. */
export function versionOf(name: string): string {
  const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
  return `${name} ${JSON.parse(readFileSync(manifest, "utf8")).version}`;
}

import { readFileSync } from "node:fs";
import { peakMegabytes } from "../measure/peak-memory.js";
import type { Answer, Batch, Reply, Request, Task } from "./protocol.js";

interface Result {
  readonly values: ArrayLike<number>;
  readonly lower?: ArrayLike<number>;
  readonly upper?: ArrayLike<number>;
}

/** What is timed. Whatever was loaded or converted to make it is not. */
export type Work = () => Result | Promise<Result>;

type Prepare<Given> = (task: Given) => Work | Promise<Work>;

/** The side of the protocol that runs in a contender's process, for those in JavaScript. */
export async function serve<Given extends Task>(
  version: string,
  prepare: Prepare<Given>,
): Promise<void> {
  if (process.argv.includes("--describe")) {
    console.log(version);
    return;
  }
  const request: Request<Given> | Batch<Given> = JSON.parse(readFileSync(0, "utf8"));
  const reply = await ("tasks" in request ? runEach(request, prepare) : repeat(request, prepare));
  console.log(`\n${JSON.stringify(reply)}`);
}

async function repeat<Given extends Task>(
  { task, repeats }: Request<Given>,
  prepare: Prepare<Given>,
): Promise<Reply> {
  const work = await prepare(task);
  const first = await timed(work);
  const values = Array.from(first.result.values);
  const seconds = [first.seconds];
  if (first.seconds <= repeats.unlessSeconds) {
    const end = performance.now() + 1000 * repeats.forSeconds;
    do seconds.push((await timed(work)).seconds);
    while (performance.now() < end);
  }
  return { seconds, values, megabytes: peakMegabytes() };
}

async function runEach<Given extends Task>(
  { tasks }: Batch<Given>,
  prepare: Prepare<Given>,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const task of tasks) {
    try {
      const { seconds, result } = await timed(await prepare(task));
      answers.push({
        seconds,
        values: Array.from(result.values),
        lower: Array.from(result.lower ?? []),
        upper: Array.from(result.upper ?? []),
      });
    } catch (error) {
      answers.push({ failure: error instanceof Error ? error.message : String(error) });
    }
  }
  return answers;
}

async function timed(work: Work): Promise<{ seconds: number; result: Result }> {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** The name and installed version of one of the benchmark's dependencies. */
export function versionOf(name: string): string {
  const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
  return `${name} ${JSON.parse(readFileSync(manifest, "utf8")).version}`;
}

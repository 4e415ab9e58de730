import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { threadId } from "node:worker_threads";
import { ThreadRunner } from "@foresail/threads";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { resultsOf } from "../../../test/results-of.js";
import { actJob, echoJob, witnessJob } from "../../../test/worker-fixtures.mjs";

const FIXTURES = new URL("../../../test/worker-fixtures.mjs", import.meta.url);
const HERE = `${process.pid}/${threadId}`;

function makeRunner(options = {}) {
  const runner = new ThreadRunner({ workers: 2, modules: [FIXTURES], ...options });
  onTestFinished(() => runner.close());
  return runner;
}

async function workersOf(runner, inputs, options = {}) {
  const results = await resultsOf(runner, { kind: witnessJob, inputs, shared: {} }, options);
  return results.map(({ output }) => output.worker);
}

async function* sourceOf(inputs) {
  yield* inputs;
}

describe("threads", () => {
  test("are no more than the jobs, and serve later runs", async () => {
    const runner = makeRunner({ workers: 8 });
    const started = vi.fn();
    process.on("worker", started);
    onTestFinished(() => void process.off("worker", started));
    expect(await workersOf(runner, [0])).toEqual(await workersOf(runner, [0]));
    expect(started).toHaveBeenCalledTimes(1);
  });

  test("end on disposal, which fails the run under way and any later one", async () => {
    const runner = makeRunner({ workers: 1 });
    await workersOf(runner, [0]);
    const inputs = [{ act: "succeed" }, { act: "hang" }, { act: "hang" }];
    const onResult = () => runner[Symbol.asyncDispose]();
    const run = runner.run({ kind: actJob, inputs, shared: null }, { onResult });
    await expect(run).rejects.toThrow(/have been closed/);
    await expect(workersOf(runner, [0])).rejects.toThrow(/have been closed/);
  });

  test("do not count their imports against a job's time limit", async () => {
    const slow = `data:text/javascript,export * from "${FIXTURES}";
      await new Promise((resolve) => setTimeout(resolve, 1200));`;
    expect(await workersOf(makeRunner({ modules: [slow] }), [0], { jobTimeout: 1 })).toHaveLength(
      1,
    );
  });

  test("neither keep a script alive nor let it end in mid-run, whatever its flags", async () => {
    const script = `
      import { ThreadRunner } from "@foresail/threads";
      import { echoJob } from "./test/worker-fixtures.mjs";
      const runner = new ThreadRunner({ workers: 2, modules: ["./test/worker-fixtures.mjs"] });
      const onResult = ({ output }) => console.log(output.input);
      for (const input of ["one", "two"]) {
        await runner.run({ kind: echoJob, inputs: [input, input], shared: null }, { onResult });
      }`;
    const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", script];
    const cwd = fileURLToPath(new URL("../../..", import.meta.url));
    const printed = await promisify(execFile)(process.execPath, flags, { cwd, timeout: 100_000 });
    expect(printed).toEqual({ stdout: "one\none\ntwo\ntwo\n", stderr: "" });
  });
});

describe("startAfter", () => {
  /** Makes the jobs of the calling thread seem to take these seconds, and lists those it ran. */
  async function jobsRunHere(seconds, { startAfter, toInputs = (inputs) => inputs }) {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const ranHere = [];
    const run = (input, context) => {
      ranHere.push(input);
      now += 1000 * seconds[input];
      return echoJob.run(input, context);
    };
    const indices = [...seconds.keys()];
    const batch = { kind: { ...echoJob, run }, inputs: toInputs(indices), shared: null };
    const results = await resultsOf(makeRunner({ startAfter }), batch);
    expect(results.map(({ output }) => output.input)).toEqual(indices);
    return ranHere;
  }

  test("keeps a small batch here, though its first job is slow", async () => {
    expect(await jobsRunHere([3, 0.3, 0.3, 0.3, 0.3], { startAfter: 4 })).toHaveLength(5);
  });

  test("hands a list over once the jobs left are likely to take longer", async () => {
    expect(await jobsRunHere(Array(8).fill(1), { startAfter: 4 })).toEqual([0, 1]);
  });

  test("hands a source over once that much time is spent", async () => {
    const options = { startAfter: 2.5, toInputs: sourceOf };
    expect(await jobsRunHere(Array(8).fill(1), options)).toEqual([0, 1, 2]);
  });

  test("goes on with short jobs while the threads load", async () => {
    const workers = [];
    async function* inputs() {
      while (workers.every((worker) => worker === HERE)) yield 0;
    }
    const onResult = async ({ output }) => {
      workers.push(output.worker);
      await new Promise((resolve) => setImmediate(resolve));
    };
    const batch = { kind: witnessJob, inputs: inputs(), shared: {} };
    await makeRunner({ startAfter: 1e-9 }).run(batch, { onResult });
    expect(workers.slice(0, 2)).toEqual([HERE, HERE]);
    expect(workers.at(-1)).not.toBe(HERE);
  });

  test("is set aside by a time limit, however long", async () => {
    const runner = makeRunner({ startAfter: 1000 });
    expect(await workersOf(runner, [0])).toEqual([HERE]);
    expect(await workersOf(runner, [0], { jobTimeout: 1e9 })).not.toEqual([HERE]);
  });
});

test.each([{ workers: 0 }, { startAfter: -1 }, { modules: [7] }, { worker: 2 }])(
  "refuses the options %j",
  (options) => {
    expect(() => new ThreadRunner(options)).toThrow(Object.keys(options)[0]);
  },
);

test("refuses a time limit of zero", async () => {
  await expect(workersOf(makeRunner(), [0], { jobTimeout: 0 })).rejects.toThrow(/jobTimeout/);
});

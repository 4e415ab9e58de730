import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MovingAverage } from "@foresail/estimators";
import { GridSearch, RollingSplit } from "@foresail/model-selection";
import { describe, expect, test, vi } from "vitest";
import { lacksRedis } from "../../../test/servers/programs.js";
import {
  eventually,
  FAST,
  gatedJobs,
  outcomes,
  quickJobs,
  range,
  scratchFolder,
  startCluster,
} from "./cluster.js";

describe.skipIf(lacksRedis)("BullMqRunner", () => {
  test("a search of 40 candidates gives the same results in process and on two workers", async () => {
    const cluster = await startCluster();
    await Promise.all([1, 2].map(() => cluster.worker({ modules: undefined })));
    const rows = range(200).map((t) => ({
      day: new Date(Date.UTC(2023, 0, 1 + t)),
      sales: 100 + t + 5 * (t % 7) + Math.sin(t * t),
    }));
    const search = {
      pipeline: new MovingAverage(),
      grids: { window: range(40).map((index) => index + 1) },
      cv: new RollingSplit({ horizon: 14, useMostRecentSplits: true }),
    };
    const here = await new GridSearch(search).fit(rows);
    const there = await new GridSearch({ ...search, runner: cluster.runner() }).fit(rows);
    const untimed = ({ candidates }) =>
      JSON.stringify(candidates, (key, value) => (/time/i.test(key) ? undefined : value));
    expect(here.candidates.filter(({ error }) => !error)).toHaveLength(40);
    expect(untimed(there)).toBe(untimed(here));
    expect(there.bestPipeline.predict().toRows()).toEqual(here.bestPipeline.predict().toRows());
  });

  test("the shared data goes to Redis once, and to each worker once", async () => {
    const cluster = await startCluster();
    await Promise.all([cluster.worker({ workers: 2 }), cluster.worker()]);
    const size = 3e6;
    const jobs = gatedJobs(30);
    const run = outcomes(cluster.runner(), jobs.inputs, { shared: "é".repeat(size / 2) });
    await jobs.started(3);
    jobs.release();
    expect(await run).toEqual(range(30));
    const stats = await cluster.ask("INFO", "stats");
    const copies = (way) => Math.floor(stats.match(`total_net_${way}_bytes:(\\d+)`)[1] / size);
    expect([copies("input"), copies("output")]).toEqual([1, 2]);
  });

  test("a job that names a module does not make a worker load it", async () => {
    const cluster = await startCluster();
    await cluster.worker();
    const folder = scratchFolder();
    const [id, trace] = [join(folder, "job.cjs"), join(folder, "loaded")];
    writeFileSync(id, `require("node:fs").writeFileSync(${JSON.stringify(trace)}, "")`);
    const batch = { kind: { kind: "job", id, run() {} }, inputs: [1], shared: null };
    await expect(cluster.runner().run(batch, { onResult() {} })).rejects.toThrow("A worker lacks");
    expect(existsSync(trace)).toBe(false);
  });

  test("a list is queued ahead of the threads", async () => {
    const cluster = await startCluster();
    await cluster.worker({ workers: 2 });
    const jobs = gatedJobs(10);
    const run = outcomes(cluster.runner(), jobs.inputs);
    await jobs.started(2);
    await eventually(async () =>
      expect(await cluster.ask("LLEN", "foresail:default:wait")).toBe(2),
    );
    jobs.release();
    expect(await run).toEqual(range(10));
  });

  test("a source is asked for as many inputs as there are threads, as workers come and go", async () => {
    const cluster = await startCluster();
    await cluster.worker();
    const [first, second] = [gatedJobs(3), gatedJobs(3)];
    let asked = 0;
    async function* source() {
      for (const input of [...first.inputs, ...second.inputs]) {
        asked += 1;
        yield input;
      }
    }
    const run = outcomes(cluster.runner(FAST), source());
    await first.started(1);
    expect(asked).toBe(1);
    const joiner = await cluster.worker({ workers: 2, ...FAST });
    await first.started(3);
    expect(asked).toBe(3);
    await joiner.stop();
    const renewal = () =>
      cluster.ask("KEYS", "*:batch:*").then(([key]) => cluster.ask("PEXPIRETIME", key));
    const before = await renewal();
    await eventually(async () => expect(await renewal()).toBeGreaterThan(before));
    first.release();
    await second.started(1);
    expect(asked).toBe(4);
    second.release();
    expect(await run).toEqual([0, 1, 2, 0, 1, 2]);
  });

  test("clients share a queue and its workers, and each gets its own results", async () => {
    const cluster = await startCluster();
    await cluster.worker({ workers: 2 });
    const valuesOf = (client) => range(20).map((job) => `${client}/${job}`);
    const runs = range(12).map((client) =>
      outcomes(
        cluster.runner(),
        valuesOf(client).map((value) => ({ value })),
      ),
    );
    expect(await Promise.all(runs)).toEqual(range(12).map(valuesOf));
  });

  test("a run waits for its first worker", async () => {
    const cluster = await startCluster();
    const onWaiting = vi.fn();
    const run = outcomes(cluster.runner({ onWaiting }), quickJobs(3));
    await eventually(() => expect(onWaiting).toHaveBeenCalled());
    await cluster.worker();
    expect(await run).toEqual(range(3));
    expect(onWaiting).toHaveBeenCalledTimes(1);
  });

  test("with no worker on its queue, a run fails with the command that starts one", async () => {
    const cluster = await startCluster();
    await cluster.worker();
    const runner = cluster.runner({ ...FAST, queue: "night", workerTimeout: 0.3 });
    await expect(outcomes(runner, quickJobs(3))).rejects.toMatchObject({
      code: "WORKER_FAILED",
      message: expect.stringContaining("foresail worker --redis URL --queue night"),
    });
    expect(await cluster.ask("KEYS", "*night*")).toEqual([]);
  });

  test("closing a runner stops its runs, and refuses more", async () => {
    const cluster = await startCluster();
    const onWaiting = vi.fn();
    const runner = cluster.runner({ onWaiting });
    const run = outcomes(runner, quickJobs(1)).catch((error) => error);
    await eventually(() => expect(onWaiting).toHaveBeenCalled());
    await runner[Symbol.asyncDispose]();
    expect(await cluster.ask("KEYS", "*")).toEqual([]);
    expect((await run).message).toContain("has been closed");
    await expect(outcomes(runner, quickJobs(1))).rejects.toThrow("has been closed");
  });
});

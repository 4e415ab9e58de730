import { describe, expect, test, vi } from "vitest";
import { lacksRedis } from "../../../test/servers/programs.js";
import {
  eventually,
  FAST,
  gatedJobs,
  outcomes,
  quickJobs,
  range,
  startCluster,
} from "./cluster.js";

describe.skipIf(lacksRedis)("BullMqRunner", () => {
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

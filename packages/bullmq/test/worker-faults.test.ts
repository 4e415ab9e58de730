import { describe, expect, test } from "vitest";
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

describe.skipIf(lacksRedis)("a fault of a worker", () => {
  test("a killed worker's jobs are run again, and counted once", async () => {
    const cluster = await startCluster();
    const doomed = await cluster.worker({ ...FAST, workers: 2 });
    const jobs = gatedJobs(5);
    const run = outcomes(cluster.runner(), jobs.inputs);
    await jobs.started(2);
    await doomed.stop("SIGKILL");
    jobs.release();
    await cluster.worker(FAST);
    expect(await run).toEqual(range(5));
    expect(jobs.starts()).toBe(7);
  });

  test("a job is counted once if a worker that was taken for dead answers after all", async () => {
    const cluster = await startCluster();
    const frozen = await cluster.worker(FAST);
    const [twice, last] = [gatedJobs(1), gatedJobs(1)];
    const run = outcomes(cluster.runner(), [...twice.inputs, ...last.inputs]);
    await twice.started(1);
    frozen.child.kill("SIGSTOP");
    await cluster.worker({ ...FAST, workers: 2 });
    await twice.started(2);
    twice.release();
    frozen.child.kill("SIGCONT");
    await frozen.stop();
    last.release();
    expect(await run).toEqual([0, 0]);
  });

  test("a job that kills every worker is given up, and the job beside it is not", async () => {
    const cluster = await startCluster();
    const beside = gatedJobs(1);
    const run = outcomes(cluster.runner(FAST), [{ kills: true }, ...beside.inputs]);
    for (const death of range(3)) {
      const worker = await cluster.worker({ ...FAST, workers: 2 });
      if (death === 2) beside.release();
      await worker.exited;
    }
    await cluster.worker({ ...FAST, workers: 2 });
    expect(await run).toEqual(["WORKER_FAILED", 0]);
  });

  test("a closing worker hands back a long job, and exits", async () => {
    const cluster = await startCluster();
    const leaving = await cluster.worker(FAST);
    const jobs = gatedJobs(1);
    const run = outcomes(cluster.runner(), jobs.inputs);
    await jobs.started(1);
    expect(await leaving.stop()).toEqual({ status: 0, stdout: "ready\n", stderr: "" });
    expect(await cluster.ask("LLEN", "foresail:default:active")).toBe(0);
    jobs.release();
    await cluster.worker();
    expect(await run).toEqual([0]);
  });
});

describe.skipIf(lacksRedis)("what is left in Redis", () => {
  test("nothing of a run that completed, failed or was aborted, and nothing of closed workers", async () => {
    const cluster = await startCluster();
    const worker = await cluster.worker();
    const runner = cluster.runner();
    const keysOfRuns = async () =>
      (await cluster.ask("KEYS", "*")).filter((key) => !/:(workers|meta|stalled-check)$/.test(key));

    await outcomes(runner, quickJobs(20));
    expect(await keysOfRuns()).toEqual([]);

    const onResult = () => Promise.reject(new Error("Enough."));
    await expect(outcomes(runner, quickJobs(20), { onResult })).rejects.toThrow("Enough.");
    expect(await keysOfRuns()).toEqual([]);

    const [hung, stop] = [gatedJobs(5), new AbortController()];
    const aborted = outcomes(runner, hung.inputs, { signal: stop.signal });
    await hung.started(1);
    stop.abort(new Error("Stop."));
    await expect(aborted).rejects.toThrow("Stop.");
    expect(await keysOfRuns()).toEqual([]);

    // The only thread gets here only if the aborted job has been stopped.
    expect(await outcomes(runner, quickJobs(1))).toEqual([0]);
    expect(await worker.stop()).toEqual({ status: 0, stdout: "ready\n", stderr: "" });
    expect(await cluster.ask("KEYS", "*")).toEqual([]);
  });

  test("workers stop and skip the jobs of a killed client", async () => {
    const cluster = await startCluster();
    await cluster.worker(FAST);
    const jobs = gatedJobs(5);
    const client = cluster.client({ inputs: jobs.inputs });
    await jobs.started(1);
    await client.stop("SIGKILL");
    expect(await outcomes(cluster.runner(), quickJobs(2))).toEqual([0, 1]);
    expect(jobs.starts()).toBe(1);
  });

  test("every key of a killed client expires within a minute, with no worker to help", async () => {
    const cluster = await startCluster();
    const client = cluster.client({ inputs: quickJobs(5) });
    await eventually(async () =>
      expect(await cluster.ask("PTTL", "foresail:default:wait")).toBeGreaterThan(0),
    );
    await client.stop("SIGKILL");
    const keys = await cluster.ask("KEYS", "*");
    expect(keys.join()).toContain(":batch:");
    for (const key of keys) {
      expect(await cluster.ask("PTTL", key), key).toSatisfy((left) => left > 0 && left <= 60_000);
    }
  });
});

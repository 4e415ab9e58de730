// A real Redis with real processes around it, all ended with the test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BullMqRunner } from "@foresail/bullmq";
import { Redis } from "ioredis";
import { onTestFinished, vi } from "vitest";
import { startRedis } from "../../../test/servers/redis.js";
import { probe } from "./probe.mjs";

/** Shortens every interval, for tests that wait for a fault to be noticed. */
export const FAST = { heartbeat: 0.25 };

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "foresail-bullmq-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function startProcess(script: string, options: object, env: object) {
  const args = [here(script), JSON.stringify(options)];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].on("data", (text) => {
      printed[stream] += text;
    });
  }
  const exited = once(child, "close").then(([status]) => ({ status, ...printed }));
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return exited;
  };
  return { child, printed, exited, stop };
}

/** `atEnd` is told how to end each part, the server first. */
export async function startCluster(redisOptions = {}, atEnd = onTestFinished) {
  const redis = await startRedis(redisOptions);
  atEnd(redis.stop);
  const { url } = redis;
  const start = (script: string, options: object, env: object) => {
    const started = startProcess(script, { url, ...options }, env);
    atEnd(() => started.stop("SIGKILL"));
    return started;
  };
  return {
    redis,
    runner(options = {}) {
      const runner = new BullMqRunner({ url, ...options });
      atEnd(() => runner.close());
      return runner;
    },
    async worker(options = {}, env = {}) {
      const settings = { workers: 1, modules: [here("probe.mjs")], ...options };
      const worker = start("worker-process.mjs", settings, env);
      await Promise.race([once(worker.child.stdout, "data"), worker.exited]);
      if (worker.printed.stderr !== "") throw new Error(worker.printed.stderr);
      return worker;
    },
    client: (options, env = {}) => start("client-process.mjs", options, env),
    async ask(...command: [string, ...(string | number)[]]) {
      const connection = new Redis(url);
      return connection.call(...command).finally(() => connection.disconnect());
    },
  };
}

/** Jobs that run until the test lets them end. */
export function gatedJobs(count: number) {
  const folder = scratchFolder();
  const [log, gate] = [join(folder, "log"), join(folder, "gate")];
  const starts = () => (existsSync(log) ? readFileSync(log, "utf8").split("\n").length - 1 : 0);
  return {
    inputs: range(count).map((value) => ({ value, log, gate })),
    starts,
    started: (times: number) =>
      eventually(() => {
        if (starts() < times) throw new Error(`Only ${starts()} of ${times} starts.`);
      }),
    release: () => writeFileSync(gate, ""),
  };
}

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);
export const quickJobs = (count: number) => range(count).map((value) => ({ value }));

/** The output or error code of every call of `onResult`, by index, so a repeated call shows. */
export async function outcomes(runner, inputs, { shared = null, ...options } = {}) {
  const calls = [];
  const onResult = (result, index) => {
    calls.push({ index, outcome: result.ok ? result.output : result.error.code });
  };
  await runner.run({ kind: probe, inputs, shared }, { onResult, ...options });
  return calls.sort((a, b) => a.index - b.index).map(({ outcome }) => outcome);
}

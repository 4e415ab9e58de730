import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { BullMqRunner } from "@foresail/bullmq";
import { runForecast } from "@foresail/forecast";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { lacksRedis } from "../../../test/servers/programs.js";
import { startRedis } from "../../../test/servers/redis.js";
import { bin, day, folder, foresail, write } from "./command.js";

const password = "hunter2";
const PATIENCE = { timeout: 60_000 };

const ownModule = write(
  "own-jobs.mjs",
  `import { writeFileSync } from "node:fs";
  export const double = { kind: "job", id: "double", run: (value) => 2 * value };
  export const hang = { kind: "job", id: "hang", run(file) { writeFileSync(file, ""); for (;;); } };`,
);

async function startCluster(...flags: string[]) {
  const redis = await startRedis({ password });
  onTestFinished(redis.stop);
  const env = { ...process.env, FORESAIL_REDIS: redis.url };
  const args = [bin, "worker", "--workers", "1", "--queue", "night", ...flags];
  const worker = spawn(process.execPath, args, { cwd: folder, env });
  onTestFinished(() => void worker.kill("SIGKILL"));
  let stderr = "";
  worker.stderr.on("data", (text) => {
    stderr += text;
  });
  const exited = once(worker, "close").then(([status]) => ({ status, stderr }));
  const said = (words: string) => vi.waitFor(() => expect(stderr).toContain(words), PATIENCE);
  await said('Ready: 1 thread on the queue "night".');
  const runner = new BullMqRunner({ url: redis.url, queue: "night" });
  onTestFinished(() => runner.close());
  return { redis, worker, runner, exited, said };
}

const batchOf = (id: string, input) => ({
  kind: { kind: "job", id },
  inputs: [input],
  shared: null,
});

describe.skipIf(lacksRedis)("foresail worker", () => {
  test("runs built-in steps beside those of --module, and exits at SIGINT", async () => {
    const { worker, runner, exited } = await startCluster("--module", ownModule);
    const onResult = vi.fn();
    await runner.run(batchOf("double", 21), { onResult });
    expect(onResult.mock.calls).toEqual([[{ ok: true, output: 42 }, 0]]);

    const rows = Array.from({ length: 60 }, (_, t) => ({ day: day(t), sales: 100 + (t % 7) }));
    const config = { modelTemplate: "NAIVE", forecastHorizon: 7 };
    const run = vi.spyOn(runner, "run");
    const there = await runForecast(rows, config, { runner });
    expect(run).toHaveBeenCalled();
    expect(there.forecast.toRows()).toEqual((await runForecast(rows, config)).forecast.toRows());
    worker.kill("SIGINT");
    expect((await exited).status).toBe(0);
  });

  test("says when it loses Redis and when it has it back, and exits at SIGTERM", async () => {
    const { redis, worker, exited, said } = await startCluster();
    await redis.stop();
    await said("Lost Redis");
    await redis.restart();
    await said("Redis is back.");
    worker.kill("SIGTERM");
    expect(await exited).toEqual({ status: 0, stderr: expect.not.stringContaining(password) });
  });

  test("a second signal ends it at once", async () => {
    const { worker, runner, exited, said } = await startCluster("--module", ownModule);
    const started = join(folder, "started");
    runner.run(batchOf("hang", started), { onResult() {} }).catch(() => {});
    await vi.waitFor(() => expect(existsSync(started)).toBe(true), PATIENCE);
    worker.kill("SIGTERM");
    await said("Stopping");
    worker.kill("SIGINT");
    expect((await exited).status).toBe(130);
  });

  test("fails at once, and prints no password, if it cannot start", async () => {
    const { url, stop } = await startRedis({ password });
    await stop();
    for (const [args, words] of [
      [["--redis", url, "--workers", "1"], "refused the connection"],
      [["--redis", `${url}:x`], "The URL of Redis must be"],
      [["--redis", url, "--workers", "1", "--module", "absent.mjs"], "absent.mjs"],
      [["--redis", url, `--reddis=${url}`], "unknown option"],
      [["--redis", url, "--workers", url], "Give a whole number"],
      [["--redis", url, "--queue", url], "only letters"],
      [["--redis", url, url], "too many arguments"],
    ]) {
      const { status, stdout, stderr } = foresail("worker", ...args);
      expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
      expect(stderr).toContain(words);
      expect(stderr).not.toContain(password);
    }
    expect(foresail(`--redis=${url}`, "worker").stderr).toContain("unknown option '--redis=…'");
  });
});

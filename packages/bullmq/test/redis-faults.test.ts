import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inspect } from "node:util";
import { BullMqRunner, startWorker } from "@foresail/bullmq";
import { describe, expect, test } from "vitest";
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

/** Any spelling of the password has this word in it. */
const SECRET = "hunter2";
const password = `${SECRET}/@ %é`;

/** The client must exit by itself, and print nothing but its own report. */
async function reportOf(client) {
  const { status, stdout, stderr } = await client.exited;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).not.toContain(SECRET);
  return JSON.parse(stdout);
}

const failure = (words) => ({ code: "CONNECTION_FAILED", message: expect.stringContaining(words) });

test.each([
  `redis://:${SECRET}@127.0.0.1:port`,
  `redis://:${SECRET}%@127.0.0.1`,
  `redis://user:1/${SECRET}@127.0.0.1`,
  `redis://user:1#${SECRET}@127.0.0.1`,
  `redis://user:1?${SECRET}@127.0.0.1`,
  `redis://${SECRET}@127.0.0.1`,
  `redis://127.0.0.1/one?password=${SECRET}`,
  `http://:${SECRET}@127.0.0.1`,
  `:${SECRET}@127.0.0.1`,
  { password: SECRET },
  "",
])("the URL %j is refused, and not repeated", async (url) => {
  const ofRunner = await (async () => new BullMqRunner({ url }))().catch((error) => error);
  const ofWorker = await startWorker({ url }).catch((error) => error);
  for (const error of [ofRunner, ofWorker]) {
    expect(error.code).toBe("INVALID_PARAMETER");
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(SECRET);
  }
});

describe.skipIf(lacksRedis)("connecting", () => {
  test("each fault at the start has its own message", async () => {
    const cluster = await startCluster({ password });
    const host = `127.0.0.1:${cluster.redis.port}`;
    const report = (url, options = {}) =>
      reportOf(cluster.client({ url, inputs: [{}], ...options }));
    expect(await report(`redis://:${SECRET}@${host}`)).toMatchObject(failure("refused the user"));
    expect(await report(`redis://${host}?password=${SECRET}`)).toMatchObject(
      failure("refused the user"),
    );
    expect(await report(`redis://${host}`)).toMatchObject(failure("needs a password"));
    expect(await report(`${cluster.redis.url}/99`)).toMatchObject(failure("no database"));
    cluster.redis.pause();
    expect(await report(cluster.redis.url, FAST)).toMatchObject(failure("does not answer"));
    await cluster.redis.stop();
    expect(await report(cluster.redis.url)).toMatchObject(
      failure(`${host} refused the connection`),
    );
    await expect(cluster.worker()).rejects.toThrow(`${host} refused the connection`);
  });

  test("a database number is used, and a needless password or an eviction policy prints nothing", async () => {
    const cluster = await startCluster();
    await cluster.ask("CONFIG", "SET", "maxmemory-policy", "allkeys-lru");
    const url = `${cluster.redis.url}/3?password=${SECRET}`;
    const worker = await cluster.worker({ url });
    expect(await reportOf(cluster.client({ url, inputs: quickJobs(1) }))).toEqual({ outputs: [0] });
    expect((await cluster.ask("INFO", "keyspace")).match(/db\d+/g)).toEqual(["db3"]);
    expect(await worker.stop()).toEqual({ status: 0, stdout: "ready\n", stderr: "" });
  });

  test("rediss:// speaks TLS, and checks the certificate", async () => {
    const folder = scratchFolder();
    const tls = { certificate: join(folder, "certificate.pem"), key: join(folder, "key.pem") };
    const request =
      "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    const files = ["-out", tls.certificate, "-keyout", tls.key];
    execFileSync("openssl", [...request.split(" "), ...files], { stdio: "ignore" });
    const cluster = await startCluster({ password, tls });
    const [trust, inputs] = [{ NODE_EXTRA_CA_CERTS: tls.certificate }, quickJobs(2)];
    await cluster.worker({}, trust);
    expect(await reportOf(cluster.client({ inputs }, trust))).toEqual({ outputs: [0, 1] });
    expect(await reportOf(cluster.client({ inputs }))).toMatchObject(failure("over TLS"));
  });
});

describe.skipIf(lacksRedis)("a fault of Redis in mid-run", () => {
  test.each([
    ["stop", "refused the connection"],
    ["pause", "does not answer"],
  ])("after a lasting %s the run fails, and client and worker can exit", async (fault, words) => {
    const cluster = await startCluster({ password });
    const worker = await cluster.worker(FAST);
    const jobs = gatedJobs(3);
    const client = cluster.client({ ...FAST, inputs: jobs.inputs });
    await jobs.started(1);
    await cluster.redis[fault]();
    expect(await reportOf(client)).toMatchObject(failure(words));
    await eventually(() => expect(worker.printed.stdout).toContain("disconnected"));
    expect(await worker.stop()).toEqual({ status: 0, stdout: "ready\ndisconnected\n", stderr: "" });
  });

  test("a worker that is closed just as it freezes still exits", async () => {
    const cluster = await startCluster();
    const workers = await Promise.all([cluster.worker(FAST), cluster.worker(FAST)]);
    const jobs = gatedJobs(1);
    outcomes(cluster.runner(FAST), jobs.inputs).catch(() => {});
    await jobs.started(1);
    cluster.redis.pause();
    for (const ending of await Promise.all(workers.map(({ stop }) => stop()))) {
      expect(ending).toMatchObject({ status: 0, stderr: "" });
    }
  });

  test("after it restarts empty, the worker reconnects and the run completes", async () => {
    const cluster = await startCluster({ password });
    const worker = await cluster.worker(FAST);
    const jobs = gatedJobs(4);
    const run = outcomes(cluster.runner(), [{ value: "before" }, ...jobs.inputs]);
    await jobs.started(1);
    await cluster.redis.restart();
    await jobs.started(2);
    jobs.release();
    expect(await run).toEqual(["before", ...range(4)]);
    const stdout = "ready\ndisconnected\nreconnected\n";
    expect(await worker.stop()).toEqual({ status: 0, stdout, stderr: "" });
    expect(await cluster.ask("KEYS", "*")).toEqual([]);
  });

  test.each([
    ["drops its connections", ["CLIENT", "KILL", "TYPE", "normal"]],
    ["is flushed", ["FLUSHALL"]],
  ])("after it %s, the run completes and leaves nothing", async (_, command) => {
    const cluster = await startCluster();
    const worker = await cluster.worker(FAST);
    const jobs = gatedJobs(4);
    const run = outcomes(cluster.runner(), jobs.inputs);
    await jobs.started(1);
    await cluster.ask(...command);
    await jobs.started(2);
    jobs.release();
    expect(await run).toEqual(range(4));
    await worker.stop();
    expect(await cluster.ask("KEYS", "*")).toEqual([]);
  });

  test("jobs that it has evicted are sent again", async () => {
    const cluster = await startCluster();
    const run = outcomes(cluster.runner(FAST), quickJobs(2));
    await eventually(async () => expect(await cluster.ask("DEL", "foresail:default:wait")).toBe(1));
    await cluster.worker();
    expect(await run).toEqual(range(2));
  });

  test("a full Redis fails the run, and is not tried for ever", async () => {
    const cluster = await startCluster();
    const run = outcomes(cluster.runner(FAST), quickJobs(2)).catch((error) => error);
    await eventually(async () =>
      expect(await cluster.ask("LLEN", "foresail:default:wait")).toBe(1),
    );
    await cluster.ask("CONFIG", "SET", "maxmemory", 1);
    await cluster.ask("FLUSHALL");
    expect(await run).toMatchObject(failure("out of memory"));
  });

  test("a client that is busy for longer than Redis may be silent loses no work", async () => {
    const cluster = await startCluster();
    await cluster.worker();
    const jobs = gatedJobs(1);
    const run = outcomes(cluster.runner(FAST), jobs.inputs);
    await jobs.started(1);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6000 * FAST.heartbeat);
    jobs.release();
    expect(await run).toEqual([0]);
    expect(jobs.starts()).toBe(1);
  });
});

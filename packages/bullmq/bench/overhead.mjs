// The cost of a job that does nothing, and from it how many threads one Redis and one client can
// feed. After a build, with redis-server on the PATH: node packages/bullmq/bench/overhead.mjs
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { BullMqRunner, startWorker } from "@foresail/bullmq";
import { Redis } from "ioredis";
import { emptyJob } from "./empty-job.mjs";

const JOBS = 5000;
const WARM_UP_JOBS = 1000;
const MOST_MS_PER_RUN = 60_000;
const JOB_SECONDS = [0.1, 1];

if (process.send) await serve(process.argv[2]);
else await compare();

async function serve(url) {
  const modules = [import.meta.resolve("./empty-job.mjs")];
  const worker = await startWorker({ url, workers: 1, modules });
  process.once("disconnect", () => worker.close());
  process.send("ready");
}

async function compare() {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const settings = ["--bind", "127.0.0.1", "--port", String(port), "--save", ""];
  const server = spawn("redis-server", settings, { stdio: "ignore" });
  const redis = new Redis(url).on("error", () => {});
  let worker;
  try {
    await redis.ping();
    worker = fork(fileURLToPath(import.meta.url), [url]);
    await once(worker, "message", { signal: AbortSignal.timeout(MOST_MS_PER_RUN) });
    const runner = new BullMqRunner({ url });
    await measure(runner, redis, numbers(WARM_UP_JOBS));
    report({
      "one at a time": await measure(runner, redis, oneByOne(numbers(JOBS))),
      "queued ahead": await measure(runner, redis, numbers(JOBS)),
    });
  } finally {
    redis.disconnect();
    worker?.kill();
    server.kill();
  }
}

/** Milliseconds for each job. */
async function measure(runner, redis, inputs) {
  let jobs = 0;
  const onResult = (result) => {
    if (!result.ok) throw result.error;
    jobs += 1;
  };
  const signal = AbortSignal.timeout(MOST_MS_PER_RUN);
  const before = await clocks(redis);
  await runner.run({ kind: emptyJob, inputs, shared: null }, { onResult, signal });
  const after = await clocks(redis);
  const perJob = (name) => [name, Number(((after[name] - before[name]) / jobs).toFixed(3))];
  return Object.fromEntries(Object.keys(after).map(perJob));
}

async function clocks(redis) {
  const info = await redis.info("cpu");
  const seconds = (name) => Number(info.match(`used_cpu_${name}:([\\d.]+)`)[1]);
  const { user, system } = process.cpuUsage();
  return {
    "wall clock": performance.now(),
    "Redis CPU": 1000 * (seconds("user") + seconds("sys")),
    "client CPU": (user + system) / 1000,
  };
}

function report(costs) {
  console.log(`Milliseconds for each of ${JOBS} empty jobs:`);
  console.table(costs);
  const threadsFed = (clock, seconds) => {
    const worst = Math.max(...Object.values(costs).map((cost) => cost[clock]));
    return Math.floor((1000 * seconds) / worst);
  };
  const rows = JOB_SECONDS.map((seconds) => [
    `jobs of ${seconds} s`,
    {
      "one Redis": threadsFed("Redis CPU", seconds),
      "one client": threadsFed("client CPU", seconds),
    },
  ]);
  console.log("Worker threads that would keep one core busy, at the higher of those costs:");
  console.table(Object.fromEntries(rows));
}

function numbers(count) {
  return Array.from({ length: count }, (_, index) => index);
}

async function* oneByOne(inputs) {
  yield* inputs;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

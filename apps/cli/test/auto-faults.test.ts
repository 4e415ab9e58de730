// What foresail auto does when it, a worker or a server is stopped. Every process here is real.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { save } from "@foresail/core";
import { openStorage } from "@foresail/sql";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { freePort } from "../../../test/servers/free-port.js";
import { PostgresServer } from "../../../test/servers/postgres.js";
import { lacksPostgres, lacksRedis } from "../../../test/servers/programs.js";
import { startRedis } from "../../../test/servers/redis.js";
import { bin, folder, sales, write } from "./command.js";
import { Level } from "./own-steps.mjs";

const OWN_STEPS = ["--module", fileURLToPath(new URL("own-steps.mjs", import.meta.url))];
const LEVELS = [1, 2, 3, 4, 5];
const PATIENCE = { timeout: 60_000, interval: 20 };

function start(...args: string[]) {
  const child = spawn(process.execPath, [bin, ...args], { cwd: folder });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (text) => {
      printed[name] += text;
    });
  }
  const ended = once(child, "close").then(([status]) => ({ status, ...printed }));
  const result = async () => {
    const { status, stdout, stderr } = await ended;
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { child, ended, result };
}

let searchCount = 0;

/** A search of five pipelines, in which the trial of level 3 waits until it is released. */
function heldSearch(...flags: string[]) {
  const name = `search-${++searchCount}`;
  const log = join(folder, write(`${name}.log`, ""));
  const hold = join(folder, write(`${name}.log.hold-3`, ""));
  const pool = LEVELS.map((level) =>
    write(`${name}-${level}.json`, save(new Level({ level, log }))),
  );
  const args = ["auto", sales, "--horizon", "2", "--folds", "1", "--pool", pool.join(), "--json"];
  const fits = () => readFileSync(log, "utf8").split("\n").filter(Boolean).map(Number);
  return {
    run: () => start(...args, ...OWN_STEPS, "--experiment", name, ...flags),
    fits,
    study: `${name}/pool`,
    hasFitted: (level: number) => vi.waitFor(() => expect(fits()).toContain(level), PATIENCE),
    release: () => rmSync(hold),
  };
}

const statesOf = ({ trials }) => trials.map(({ state }) => state);
const ALL_COMPLETE = LEVELS.map(() => "complete");

function studyTests(location: () => Promise<string>) {
  test("after kill -9, the same command loses no finished trial and repeats none", async () => {
    const search = heldSearch("--workers", "1", "--storage", await location());
    const first = search.run();
    await search.hasFitted(3);
    first.child.kill("SIGKILL");
    await first.ended;
    search.release();
    expect(statesOf(await search.run().result())).toEqual(ALL_COMPLETE);
    expect(search.fits()).toEqual([1, 2, 3, 3, 4, 5]);
  });

  test("Ctrl-C stops a trial in mid-fit, and leaves the study to be resumed", async () => {
    const where = await location();
    const search = heldSearch("--workers", "1", "--storage", where);
    const first = search.run();
    await search.hasFitted(3);
    first.child.kill("SIGINT");
    expect(await first.ended).toEqual({
      status: 130,
      stdout: "",
      stderr: "Stopped. The same command carries on from here.\n",
    });
    const storage = await openStorage(where);
    const trials = await storage.trials(search.study);
    await storage.close();
    expect(statesOf({ trials })).toEqual(["complete", "complete"]);
    search.release();
    expect(statesOf(await search.run().result())).toEqual(ALL_COMPLETE);
  });

  test("two commands share a study, and run each trial once", async () => {
    const search = heldSearch("--workers", "1", "--storage", await location());
    const first = search.run();
    await search.hasFitted(3);
    const second = search.run();
    await search.hasFitted(5);
    search.release();
    const results = await Promise.all([first.result(), second.result()]);
    expect(results[0].trials).toEqual(results[1].trials);
    expect(search.fits()).toEqual(LEVELS);
  });

  test("one command takes over the trial of another that dies", async () => {
    const search = heldSearch("--workers", "1", "--storage", await location());
    const first = search.run();
    await search.hasFitted(3);
    const second = search.run();
    await search.hasFitted(5);
    first.child.kill("SIGKILL");
    await first.ended;
    search.release();
    expect(statesOf(await second.result())).toEqual(ALL_COMPLETE);
    expect(search.fits()).toEqual([...LEVELS, 3]);
  });
}

describe("in SQLite", () => studyTests(async () => join(folder, "faults.db")));

describe.skipIf(lacksPostgres)("in PostgreSQL", () => {
  let server: PostgresServer;
  beforeAll(async () => {
    server = await PostgresServer.start();
  });
  afterAll(() => server.stop());

  studyTests(async () => server.url());

  test("a restart of the server in mid-trial loses nothing", async () => {
    const search = heldSearch("--workers", "1", "--storage", server.url());
    const command = search.run();
    await search.hasFitted(3);
    await server.restart();
    search.release();
    expect(statesOf(await command.result())).toEqual(ALL_COMPLETE);
    expect(search.fits()).toEqual(LEVELS);
  });
});

test("a trial that hangs is stopped at its time limit, and the others go on", async () => {
  const search = heldSearch("--workers", "1", "--no-storage", "--trial-timeout", "3");
  const { trials, best } = await search.run().result();
  expect(trials.map(({ error }) => error?.code ?? null)).toEqual([
    null,
    null,
    "TIMED_OUT",
    null,
    null,
  ]);
  expect(best.number).toBe(4);
});

test.for(["--storage postgres", "--redis redis"])("%s that is not there", async (flag) => {
  const [name, scheme] = flag.split(" ");
  const url = `${scheme}://ann:s3cret@127.0.0.1:${await freePort()}/0`;
  const { status, stderr } = await heldSearch(name, url).run().ended;
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*127\.0\.0\.1/)]);
  expect(stderr).not.toContain("s3cret");
});

test("a mistyped flag does not show the password in it", async () => {
  const { stderr } = await start("auto", sales, "--storrage=postgres://ann:s3cret@127.0.0.1").ended;
  expect([stderr.includes("--storrage"), stderr.includes("s3cret")]).toEqual([true, false]);
});

test.for([
  ["redis://:s3cret@127.0.0.1"],
  ["postgres://127.0.0.1/db?password=s3cret"],
  [sales, "--save", "postgres://ann:s3cret@127.0.0.1/db"],
  [sales, "--tune", "rediss://ann:s3cret@s3cret@127.0.0.1"],
])("a URL in a file's place does not show its password: %s %s", async (args) => {
  const { status, stderr } = await start("auto", ...args, "--horizon", "2").ended;
  expect([status, stderr]).toEqual([1, expect.stringContaining("***")]);
  expect(stderr).not.toContain("s3cret");
});

describe.skipIf(lacksRedis)("on a cluster", () => {
  async function cluster() {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const addWorker = (...flags: string[]) =>
      start("worker", "--redis", redis.url, "--workers", "1", ...flags);
    return { url: redis.url, addWorker };
  }

  test("a killed worker's trial is run again, and counted once", async () => {
    const { url, addWorker } = await cluster();
    const search = heldSearch("--redis", url);
    const doomed = addWorker(...OWN_STEPS);
    const command = search.run();
    await search.hasFitted(3);
    doomed.child.kill("SIGKILL");
    await doomed.ended;
    search.release();
    addWorker(...OWN_STEPS);
    expect(statesOf(await command.result())).toEqual(ALL_COMPLETE);
    expect(search.fits().sort()).toEqual([1, 2, 3, 3, 4, 5]);
  });

  test("a worker without the user's module stops the search, and fails no trial", async () => {
    const { url, addWorker } = await cluster();
    const search = heldSearch("--redis", url, "--storage", "cluster.db");
    addWorker();
    const { status, stderr } = await search.run().ended;
    expect([status, stderr]).toEqual([1, expect.stringMatching(/"Level".*--module/)]);
    const storage = await openStorage(join(folder, "cluster.db"));
    onTestFinished(() => storage.close());
    expect(await storage.trials(search.study)).toEqual([]);
  });
});

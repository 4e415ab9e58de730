// A user's program, on the built package: node user.mjs TASK LOCATION [PATIENCE].
// It reports in lines of JSON, and where a test must act first it waits for a line.
import { once } from "node:events";
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { openStorage } from "@foresail/sql";
import { complete, running } from "../trials.mjs";

const [task, location, patience] = process.argv.slice(2);
const open = () => openStorage(location, patience ? { patience: Number(patience) } : {});
const say = (value) => writeSync(1, `${JSON.stringify(value)}\n`);
const pipeline = "x".repeat(30_000);
let storage;

async function waitForTest() {
  say("waiting");
  await once(process.stdin, "data");
  process.stdin.destroy();
}

const tasks = {
  async race() {
    await waitForTest();
    storage = await open();
    await storage.addStudy({ name: "s", terms: { by: String(process.pid) } });
    const won = [];
    for (let number = 0; number < 40; number++) {
      await storage.dropAbandonedTrials("s");
      if (!(await storage.startTrial("s", running(number)))) continue;
      won.push(number);
      await storage.endTrial("s", complete(number, { name: String(process.pid) }));
    }
    say({ won, pid: process.pid });
  },

  async block() {
    storage = await open();
    await storage.startTrial("s", running(0));
    say("blocked");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);
  },

  async write() {
    storage = await open();
    await storage.dropAbandonedTrials("s");
    for (let number = (await storage.trials("s")).length; number < 2000; number++) {
      if (!(await storage.startTrial("s", running(number, { pipeline })))) throw new Error("Taken");
      await storage.endTrial("s", complete(number, { pipeline }));
      say(number);
    }
  },

  async forgetToClose() {
    await (await open()).startTrial("s", running(0));
    const loaded = Object.keys(createRequire(import.meta.url).cache);
    say(
      ["libsql", "pg"].filter((name) => loaded.some((path) => path.includes(`modules/${name}/`))),
    );
  },

  async endAfterFault() {
    storage = await open();
    await storage.startTrial("s", running(0));
    await waitForTest();
    await Promise.all([storage.endTrial("s", complete(0)), storage.trials("s"), storage.studies()]);
    say("ended");
  },

  async closeAfterFault() {
    storage = await open();
    await waitForTest();
  },

  async open() {
    storage = await open();
    say("opened");
  },

  async openWithoutRoot() {
    await import("../../dist/sqlite-database.node.js");
    if (process.getuid() === 0) process.setuid("nobody");
    await tasks.open();
  },
};

try {
  await tasks[task]();
} catch (error) {
  const printed = inspect([error, storage], { depth: null, showHidden: true });
  say({ code: error.code, message: error.message, printed });
} finally {
  await storage?.close();
}

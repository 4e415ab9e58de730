import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../test/servers/free-port.js";
import { lacksPostgres } from "../../../test/servers/programs.js";
import { open, runSql, startUser, useServer } from "./setting.js";
import { complete, numbersIn, running } from "./trials.mjs";

const server = useServer();
const printed = (value) => inspect(value, { depth: null, showHidden: true });

async function expectCleanFailure(user, words: RegExp) {
  const error = await user.next();
  expect(error).toMatchObject({ code: "CONNECTION_FAILED", message: expect.stringMatching(words) });
  expect(error.printed).not.toContain("s3cret");
  expect(await user.exitCode).toBe(0);
}

/** A relay to the server that hangs up on the client in place of the first answer to an insert. */
async function relayThatLosesAnAnswer(url: string) {
  const relay = { url: "", hasLost: false };
  const listener = createServer((client) => {
    const upstream = connect(server().port, "127.0.0.1");
    onTestFinished(() => void upstream.destroy());
    client.on("error", () => {}).pipe(upstream.on("error", () => {}));
    upstream.on("data", (bytes) => {
      if (relay.hasLost || !bytes.includes("INSERT 0 1")) return void client.write(bytes);
      relay.hasLost = true;
      client.destroy();
    });
    upstream.on("end", () => client.end());
  }).listen(0, "127.0.0.1");
  await once(listener, "listening");
  onTestFinished(() => void listener.close());
  relay.url = url.replace(`:${server().port}/`, `:${listener.address().port}/`);
  return relay;
}

describe.skipIf(lacksPostgres)("PostgreSQL", () => {
  test("an unreachable server, a wrong password and a missing database are explained", async () => {
    const url = server().url();
    const unreachable = url.replace(`:${server().port}/`, `:${await freePort()}/`);
    for (const [location, words] of [
      [unreachable, /ECONNREFUSED.*server is running/],
      [url.replace("s3cret", "s3cret-wrong"), /user and password/],
      [server().url("missing"), /"missing" does not exist.*createdb/],
    ]) {
      await expectCleanFailure(startUser(["open", location]), words);
    }
  });

  test("a password in the query works, and is not printed", async () => {
    const address = `postgresql://127.0.0.1:${server().port}/postgres`;
    const password = encodeURIComponent(server().password);
    const storage = await open(`${address}?user=foresail&password=${password}`);
    expect(storage.location).toBe(address);
    expect(printed(storage) + JSON.stringify(storage)).not.toContain("s3cret");
  });

  test.each([
    "postgres://ann:s3cret@127.0.0.1:port/studies",
    "postgres://ann:s3cret",
    "postgres://ann:s3cret#x@127.0.0.1:1/studies",
    "postgres://localhost:1/s3cret@127.0.0.1:1/studies",
    "postgres://127.0.0.1:1/studies&password=s3cret",
    "postgres://ann:s3cret%ff@127.0.0.1:1/studies",
  ])("the malformed %s is refused without its password", async (url) => {
    const error = await open(url).catch((error) => error);
    expect(error.code).toBe("INVALID_PARAMETER");
    expect(printed(error)).not.toContain("s3cret");
  });

  test("a user who may not create tables is told so, and can use those that exist", async () => {
    const url = await server().createDatabase();
    const role = "create role guest login password 'x'; revoke create on schema public from public";
    await runSql(url, role);
    const guest = url.replace(/\/\/.*@/, "//guest:x@");
    await expect(open(guest)).rejects.toThrow(/permission denied.*Grant/);
    await (await open(url)).startTrial("s", running(0));
    await runSql(url, "grant all on all tables in schema public to guest");
    const storage = await open(guest);
    await storage.dropAbandonedTrials("s");
    expect(await numbersIn(storage)).toEqual([0]);
  });

  test("a server killed for good gives an error, and the process ends", async () => {
    const user = startUser(["endAfterFault", await server().createDatabase(), "2"]);
    expect(await user.next()).toBe("waiting");
    await server().kill();
    onTestFinished(() => server().restart());
    user.proceed();
    await expectCleanFailure(user, /ECONNREFUSED/);
  });

  test("a frozen server hangs neither a call, nor an open, nor a close", async () => {
    const url = await server().createDatabase();
    const [caller, closer] = ["endAfterFault", "closeAfterFault"].map((task) =>
      startUser([task, url, "2"]),
    );
    for (const user of [caller, closer]) expect(await user.next()).toBe("waiting");
    server().freeze();
    onTestFinished(() => server().thaw());
    for (const user of [caller, closer]) user.proceed();
    await expectCleanFailure(startUser(["open", url, "0.3"]), /did not answer/);
    await expectCleanFailure(caller, /did not answer/);
    expect([await closer.rest(), await closer.exitCode]).toEqual([[], 0]);
  });

  test("calls that are queued fail together, and the storage works after a thaw", async () => {
    const storage = await open(await server().createDatabase(), { patience: 1.5 });
    server().freeze();
    const calls = [storage.studies(), storage.trials("s"), storage.studies()];
    const errors = await Promise.all(calls.map((call) => call.catch((error) => error)));
    server().thaw();
    expect(errors[0].code).toBe("CONNECTION_FAILED");
    expect(new Set(errors).size).toBe(1);
    await expect.poll(() => storage.studies(), { timeout: 60_000 }).toEqual([]);
  });

  test("time for which our own event loop is blocked is not the server's silence", async () => {
    const storage = await open(await server().createDatabase(), { patience: 1.5 });
    server().freeze();
    const call = storage.startTrial("s", running(0));
    await nextTurn();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000);
    await nextTurn();
    server().thaw();
    expect(await call).toBe(true);
  });

  test.each(["restarted", "killed and restarted"])(
    "calls recover when the server is %s, and the owner counts as alive again",
    async (fault) => {
      const url = await server().createDatabase();
      const storage = await open(url, { patience: 60 });
      await storage.startTrial("s", running(0));
      if (fault !== "restarted") await server().kill();
      let isBack = false;
      const restart = server()
        .restart()
        .finally(() => {
          isBack = true;
        });
      const numbers = [0];
      do {
        expect(await storage.startTrial("s", running(numbers.length))).toBe(true);
        await storage.endTrial("s", complete(numbers.length));
        numbers.push(numbers.length);
      } while (!isBack);
      await restart;
      await storage.studies();
      const other = await open(url);
      await other.dropAbandonedTrials("s");
      expect(await numbersIn(other)).toEqual(numbers);
    },
  );

  test("a startTrial that committed, but whose answer was lost, gives true", async () => {
    const url = await server().createDatabase();
    const direct = await open(url);
    const relay = await relayThatLosesAnAnswer(url);
    const storage = await open(relay.url);
    expect(await storage.startTrial("s", running(0))).toBe(true);
    expect(relay.hasLost).toBe(true);
    expect(await storage.startTrial("s", running(0))).toBe(false);
    expect(await direct.trials("s")).toEqual([running(0)]);
  });
});

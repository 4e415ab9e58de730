import { describe, expect, onTestFinished, test } from "vitest";
import { lacksPostgres } from "../../../test/servers/programs.js";
import { open, runSql, startUser, useServer } from "./setting.js";
import { complete, running } from "./trials.mjs";

const server = useServer({ tls: true });
const plainServer = useServer();
const verified = (url: string, certificate = server().certificate) =>
  `${url}?sslmode=verify-full&sslrootcert=${encodeURIComponent(certificate)}`;

describe.skipIf(lacksPostgres)("PostgreSQL over TLS", () => {
  test("trials are kept through an encrypted session, also after a restart", async () => {
    const url = verified(await server().createDatabase());
    const storage = await open(url, { patience: 60 });
    await storage.startTrial("s", running(0));
    await server().restart();
    await storage.endTrial("s", complete(0));
    expect(await storage.trials("s")).toEqual([complete(0)]);
    const sessions = `select ssl from pg_stat_ssl join pg_stat_activity using (pid)
      where application_name = 'foresail'`;
    expect(await runSql(url, sessions)).toEqual([{ ssl: true }]);
  });

  test("sslmode=no-verify takes a certificate that nobody vouches for", async () => {
    const storage = await open(`${await server().createDatabase()}?sslmode=no-verify`);
    expect(await storage.studies()).toEqual([]);
  });

  test.each([
    ["no TLS is asked for", () => server().url(), /add sslmode=verify-full/],
    ["the signer is unknown", () => `${server().url()}?sslmode=verify-full`, /as sslrootcert/],
    [
      "the certificate's file is absent",
      () => verified(server().url(), "absent.crt"),
      /Check the paths/,
    ],
    [
      "the certificate is for another name",
      () => verified(server().url().replace("127.0.0.1", "localhost")),
      /certificate names it/,
    ],
    ["the server has no TLS", () => verified(plainServer().url()), /sslmode=disable/],
  ])("the error has the remedy when %s", async (_, url, remedy) => {
    await expect(open(url())).rejects.toMatchObject({
      code: "CONNECTION_FAILED",
      message: expect.stringMatching(remedy),
    });
  });

  test("a script that never closes its storage still ends", async () => {
    const user = startUser(["forgetToClose", verified(await server().createDatabase())]);
    expect([await user.rest(), await user.exitCode]).toEqual([[["pg"]], 0]);
  });

  test("a frozen server hangs no call", async () => {
    const storage = await open(verified(await server().createDatabase()), { patience: 1.5 });
    server().freeze();
    onTestFinished(() => server().thaw());
    await expect(storage.studies()).rejects.toThrow("did not answer");
  });
});

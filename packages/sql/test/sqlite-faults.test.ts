import { chmodSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import Libsql from "libsql";
import { expect, test } from "vitest";
import { newFile, open, runSql, startUser } from "./setting.js";
import { complete, numbersIn, running } from "./trials.mjs";

const filesBeside = (file: string) => readdirSync(dirname(file));

async function filledFile() {
  const file = newFile();
  const storage = await open(file);
  for (let number = 0; number < 5; number++) {
    await storage.endTrial("s", complete(number, { pipeline: "x".repeat(30_000) }));
  }
  await storage.close();
  return file;
}

function expectFailure(error, file: string, words: RegExp) {
  expect(error).toMatchObject({ code: "STORAGE_FAILED", message: expect.stringMatching(words) });
  expect(error.message).toContain(file);
}

test.each([
  ["a CSV file", () => Buffer.from("date,value\n".repeat(200)), /not a SQLite database/],
  ["a file of one byte", () => Buffer.from("\n"), /not a SQLite database/],
  ["a database cut short", (bytes) => bytes.subarray(0, 50_000), /damaged/],
  ["a database with pages wiped", (bytes) => bytes.fill(0, 40_960, 61_440), /damaged/],
])("%s is refused, and left as it was", async (_, spoil, words) => {
  const file = await filledFile();
  const bytes = spoil(readFileSync(file));
  writeFileSync(file, bytes);
  expectFailure(await startUser(["open", file]).next(), file, words);
  expect(readFileSync(file).equals(bytes)).toBe(true);
  expect(filesBeside(file)).toEqual(["studies.db"]);
});

test("text that damage has made invalid UTF-8 gives an error", async () => {
  const file = await filledFile();
  const bytes = readFileSync(file);
  bytes[bytes.lastIndexOf("xxxxxxxx")] = 0xff;
  writeFileSync(file, bytes);
  expectFailure(await startUser(["write", file]).next(), file, /damaged/);
});

test.each(["encoding = 'UTF-16le'", "journal_mode = wal"])(
  "a user's own database with %s can keep studies",
  async (setting) => {
    const file = newFile();
    await runSql(file, `pragma ${setting}; create table sales (value real)`);
    const storage = await open(file);
    await storage.endTrial("s", complete(0, { name: "é😀" }));
    expect(await storage.trials("s")).toEqual([complete(0, { name: "é😀" })]);
  },
);

test("a folder, and a path with no folder, are refused", async () => {
  const file = await filledFile();
  for (const [path, words] of [
    [dirname(file), /is a folder/],
    [join(dirname(file), "missing", "a.db"), /folder does not exist/],
    [join(file, "a.db"), /folder does not exist/],
  ]) {
    expectFailure(await open(path).catch((error) => error), path, words);
  }
  expect(filesBeside(file)).toEqual(["studies.db"]);
});

test.each([
  ["file", 0o444, 0o777],
  ["folder", 0o666, 0o555],
])("a read-only %s is refused", async (_, fileMode, folderMode) => {
  const file = await filledFile();
  chmodSync(file, fileMode);
  chmodSync(dirname(file), folderMode);
  const error = await startUser(["openWithoutRoot", file]).next();
  chmodSync(dirname(file), 0o700);
  expectFailure(error, file, /cannot be written/);
});

test("when the file can grow no more, the trials that had ended are kept", async () => {
  const file = newFile();
  const said = await startUser(["write", file], "ulimit -f 500").rest();
  expectFailure(said.pop(), file, /space/);
  const storage = await open(file);
  await storage.dropAbandonedTrials("s");
  expect(said.length).toBeGreaterThan(0);
  expect(await numbersIn(storage)).toEqual(said);
});

test("another program's lock is waited for, but not for ever", async () => {
  const file = newFile();
  const [patient, hasty] = [await open(file), await open(file, { patience: 0.2 })];
  const other = new Libsql(file);
  other.exec("begin exclusive");
  const waiting = patient.startTrial("s", running(0));
  expectFailure(await hasty.studies().catch((error) => error), file, /keeps it locked/);
  other.exec("commit");
  other.close();
  expect(await waiting).toBe(true);
  expect(await numbersIn(hasty)).toEqual([0]);
});

test("only the database remains after a close, even where a process was killed", async () => {
  const file = newFile();
  const user = startUser(["block", file]);
  await user.next();
  await user.kill();
  expect(filesBeside(file)).toHaveLength(2);
  const storage = await open(file);
  await storage.startTrial("t", running(0));
  await storage.close();
  expect(filesBeside(file)).toEqual(["studies.db"]);
});

test("an owner is seen by another process through a link, after its own process looked", async () => {
  const [file, link] = [newFile(), newFile()];
  const storage = await open(file);
  await storage.startTrial("s", running(1));
  await (await open(file)).dropAbandonedTrials("s");
  symlinkSync(file, link);
  const user = startUser(["race", link]);
  await user.next();
  user.proceed();
  expect((await user.next()).won).not.toContain(1);
});

test.each([
  "mysql://ann:s3cret@127.0.0.1:1/studies",
  "libsql://127.0.0.1:1?authToken=s3cret",
  "file:studies.db",
  "postgres:/ann:s3cret@127.0.0.1:1/studies",
  " postgres://ann:s3cret@127.0.0.1:1/studies",
  "ann:s3cret@127.0.0.1:1/studies",
  "host=127.0.0.1 password=s3cret",
  ":memory:",
  "",
  undefined,
])("the location %j is refused", async (location) => {
  const error = await open(location).catch((error) => error);
  expect(error.code).toBe("INVALID_PARAMETER");
  expect(inspect(error)).not.toContain("s3cret");
});

test("a bad option is refused before a file is made", async () => {
  const file = newFile();
  await expect(open(file, { patience: 0 })).rejects.toThrow(/patience/);
  await expect(open(file, { timeout: 1 })).rejects.toMatchObject({ code: "UNKNOWN_PARAMETER" });
  expect(filesBeside(file)).toEqual([]);
});

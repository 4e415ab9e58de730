import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { loadEntries, ThreadRunner } from "@foresail/threads";
import { ThreadPool } from "@foresail/threads/internal";
import { expect, onTestFinished, test, vi } from "vitest";
import { resultsOf } from "../../../test/results-of.js";

const MIXED = new URL("./fixtures/mixed-exports.mjs", import.meta.url);
const CLASHING = new URL("./fixtures/clashing.mjs", import.meta.url);
const PATH = fileURLToPath(MIXED);

test.each([
  ["a URL", MIXED],
  ["a URL's text", MIXED.href],
  ["an absolute path", PATH],
  ["a relative path", relative(process.cwd(), PATH)],
])("loadEntries finds each entry once, and nothing else, by %s", async (_, name) => {
  const ids = (await loadEntries([name])).map((entry) => entry.id ?? entry.name);
  expect(ids).toEqual(expect.arrayContaining(["Alone", "ByDefault", "Listed", "registered"]));
  expect(ids.filter((id) => ["Alone", "double"].includes(id))).toHaveLength(2);
  for (const other of ["Component", "Forecaster", "Transformer", "helper", undefined]) {
    expect(ids).not.toContain(other);
  }
});

test("a package of the working folder is found, though it exports to import only", async () => {
  const folder = mkdtempSync(join(tmpdir(), "foresail-modules-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const home = join(folder, "node_modules", "own-jobs");
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "package.json"), JSON.stringify({ exports: { import: "./main.mjs" } }));
  writeFileSync(join(home, "main.mjs"), 'export default { kind: "job", id: "Own", run: () => 1 };');
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  const runner = new ThreadRunner({ modules: ["own-jobs"] });
  cwd.mockRestore();
  onTestFinished(() => runner.close());
  const batch = { kind: { kind: "job", id: "Own" }, inputs: [0], shared: null };
  expect(await resultsOf(runner, batch)).toEqual([{ ok: true, output: 1 }]);
});

test.each([
  ["./absent.mjs", /Cannot find the module "\.\/absent\.mjs"/],
  ["absent-package", /Cannot find the module "absent-package".*Install it/],
  ["data:text/javascript,throw new Error('Broken')", /Cannot load the module .*: Broken/],
  ["data:text/javascript,export const one = 1", /exports no step/],
  ["data:text/javascript,process.exit(4)", /ended while it loaded.*code 4/],
  [CLASHING, /Two different metrics are called "MAE"/],
])("a pool does not start with the module %s", async (name, message) => {
  await expect(ThreadPool.start(1, [name])).rejects.toMatchObject({
    name: "ForesailError",
    option: "modules",
    message: expect.stringMatching(message),
  });
});

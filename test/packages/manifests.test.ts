import { describe, expect, inject, test } from "vitest";
import { entriesOf, publishedPackages, root } from "../../scripts/workspace.mjs";
import { run } from "./run.js";

describe.concurrent.for(publishedPackages)("$name", (published) => {
  const tarball = inject("tarballs")[published.name];

  test("passes publint", async () => {
    expect(await run("publint", ["run", tarball, "--strict"], root)).toContain(published.name);
  });

  test("passes attw, with types if it has anything to import", async () => {
    const report = await run("attw", [tarball, "--profile", "esm-only"], root);
    expect(report.includes("does not contain types")).toBe(entriesOf(published).length === 0);
  });
});

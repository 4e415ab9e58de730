import { describe, expect, inject, test } from "vitest";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { run } from "./run.js";

describe.concurrent.for(publishedPackages)("$name", ({ name }) => {
  const tarball = inject("tarballs")[name];

  test("passes publint", async () => {
    expect(await run("publint", ["run", tarball, "--strict"], root)).toContain("All good");
  });

  test("passes attw", async () => {
    const report = await run("attw", [tarball, "--profile", "esm-only"], root);
    // A package with no types at all would pass too.
    expect(report).not.toContain("does not contain types");
  });
});

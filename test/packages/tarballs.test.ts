import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { testInstallation } from "./installation-contract.js";
import { useProject } from "./project.js";
import { run } from "./run.js";

const tarballs = inject("tarballs");

describe("all the tarballs", () => {
  testInstallation({ sources: Object.values(tarballs), prefix: "@foresail/" });
});

describe("core, transformers and model-selection alone", () => {
  const names = ["@foresail/core", "@foresail/model-selection", "@foresail/transformers"];
  const folder = useProject(names.map((name) => tarballs[name]));

  test("bring two small libraries, and so no holiday data or database", async () => {
    const installed = JSON.parse(await run("npm", ["query", ":root *"], folder));
    expect(installed.map(({ name }) => name).sort()).toEqual([
      ...names,
      "pure-rand",
      "simple-statistics",
    ]);
  });

  test("bring no native code", () => {
    const files = readdirSync(join(folder, "node_modules"), { recursive: true });
    expect(files.filter((path) => /\.(node|gyp|wasm|so|dylib|dll|exe)$/.test(path))).toEqual([]);
  });

  test("need nothing else to run", async () => {
    const script = `
      import { Pipeline } from "@foresail/core";
      import "@foresail/model-selection";
      import { NullTransformer } from "@foresail/transformers";
      const step = new NullTransformer({ imputeAlgorithm: "interpolate" });
      const data = { ts: ["2024-01-01", "2024-01-02", "2024-01-03"], y: [1, null, 3] };
      console.log(new Pipeline([["null", step]]).fit(data).transform(data).targetValues().join());`;
    expect(await run("node", ["--input-type=module", "--eval", script], folder)).toBe("1,2,3\n");
  });
});

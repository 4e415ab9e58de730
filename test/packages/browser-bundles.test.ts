import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { expect, test } from "vitest";
import importRules from "../../.dependency-cruiser.cjs";
import { entriesOf, publishedPackages, root } from "../../scripts/workspace.mjs";

const { from } = importRules.forbidden.find(({ name }) => name === "libraries-run-in-browsers");
const isNodeOnly = ({ shortName }) => new RegExp(from.pathNot).test(`packages/${shortName}/`);

const entries = publishedPackages.filter((library) => !isNodeOnly(library)).flatMap(entriesOf);

/** Minified chunks. An import that a browser cannot resolve, such as one of Node's, is an error. */
async function bundle(source: string) {
  const entry = `${root}entry.js`;
  const { output } = await build({
    cwd: root,
    input: entry,
    platform: "browser",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    onLog: (level, log, handle) => handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
    output: { minify: true, comments: { annotation: false } },
    write: false,
  });
  return output;
}

test.for(entries)("$specifier bundles for a browser", async ({ specifier }) => {
  const chunks = await bundle(`export * from "${specifier}";`);
  const files = chunks.map(({ fileName }) => fileName);
  const imported = chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]);
  expect(files).toEqual(expect.arrayContaining(imported));
});

test("a library for Node does not", async () => {
  await expect(bundle('export * from "@foresail/threads";')).rejects.toThrow(/node:/);
});

const SILVERKITE_PIPELINE = `
  import { Pipeline } from "@foresail/core";
  import { Silverkite } from "@foresail/estimators";
  import { NullTransformer, ZscoreOutlierTransformer } from "@foresail/transformers";
  export const model = new Pipeline([
    ["outlier", new ZscoreOutlierTransformer({ zCutoff: 4 })],
    ["null", new NullTransformer()],
    ["estimator", new Silverkite()],
  ]);`;

const AUTOMATIC = `
  import { Automatic } from "@foresail/estimators";
  export const model = new Automatic();`;

// The limits lie a little above the sizes in docs/installing.md, to catch what defeats tree-shaking.
test.for([
  { title: "a Silverkite pipeline", source: SILVERKITE_PIPELINE, limit: 96_000 },
  { title: "Automatic", source: AUTOMATIC, limit: 65_000 },
])("$title takes under $limit bytes, gzipped", async ({ title, source, limit }) => {
  const [{ code }, ...lazyChunks] = await bundle(source);
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${title}: ${Buffer.byteLength(code)} bytes minified, ${size} gzipped`);
  expect(lazyChunks).toEqual([]);
  expect(size).toBeLessThan(limit);

  const { model } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const rows = Array.from({ length: 70 }, (_, day) => ({
    ts: new Date(Date.UTC(2024, 0, 1 + day)).toISOString(),
    y: 50 + (day % 7),
  }));
  const forecast = model.fit(rows).predict({ horizon: 3 }).toRows();
  expect(forecast.map((row) => Math.round(row.forecast))).toEqual([50, 51, 52]);
});

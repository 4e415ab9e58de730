// Joins the compiled files of the package in the current folder into a few, named dist/*.node.js.
// Node takes over half a millisecond to find, read and link a module, and a forecast needs hundreds.
// Bundlers for browsers still get the separate files, and can leave out the unused ones.
//
// The entries are those that the package exports to Node, or else the arguments: `main` stands for
// dist/main.js.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { build } from "rolldown";
import { licenseNotices } from "./license-notices.mjs";

const SUFFIX = ".node.js";

/**
 * Libraries that nearly every run needs, and that depend on no others. Foresail's own packages are
 * never copied, since `instanceof` needs one of each class in a process.
 */
const COPIED = /^(commander|papaparse|pure-rand|simple-statistics)(\/|$)/;

function staysAnImport(specifier) {
  return !specifier.startsWith(".") && !isAbsolute(specifier) && !COPIED.test(specifier);
}

function exportedEntries() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const forNode = Object.values(exports).flatMap(({ node }) => node ?? []);
  return forNode.map((path) => path.slice("./dist/".length, -SUFFIX.length));
}

const entries = process.argv.length > 2 ? process.argv.slice(2) : exportedEntries();

for (const file of readdirSync("dist")) {
  if (file.endsWith(SUFFIX)) rmSync(`dist/${file}`);
}

await build({
  input: Object.fromEntries(entries.map((entry) => [entry, resolve(`dist/${entry}.js`)])),
  platform: "node",
  external: staysAnImport,
  // The one file that this library offers fills tables as it loads. From its sources, we take only
  // the functions in use.
  resolve: { alias: { "simple-statistics": resolve("node_modules/simple-statistics/index.js") } },
  treeshake: { moduleSideEffects: [{ test: /simple-statistics/, sideEffects: false }] },
  plugins: [licenseNotices()],
  output: {
    // Beside the separate files, so that an address relative to `import.meta.url` means the same.
    dir: "dist",
    entryFileNames: `[name]${SUFFIX}`,
    chunkFileNames: `[name]${SUFFIX}`,
    // A component's id defaults to the name of its class.
    keepNames: true,
    comments: { jsdoc: false },
  },
});

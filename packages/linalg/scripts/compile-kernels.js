// Compiles assembly/ to WebAssembly, and writes it as a TypeScript module for tsc to pick up.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

/** Older Chromium refuses to compile a larger module synchronously on the main thread. */
const MOST_BYTES = 4096;

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const flags = [
  ["--baseDir", pathOf("../assembly")],
  ["--outFile", "kernels.wasm"],
  ["-O3", "--noAssert"],
  ["--enable", "simd"],
  ["--runtime", "stub"],
  ["--importMemory", "--noExportMemory"],
  // It warns of vectors in exported signatures, but those of lanes.ts never reach JavaScript.
  ["--disableWarning", "112"],
];

let binary;
const { error } = await asc.main(["index.ts", ...flags.flat()], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw error;
if (binary.length > MOST_BYTES) {
  throw new Error(`The kernels take ${binary.length} bytes, and must fit in ${MOST_BYTES}.`);
}

writeFileSync(
  pathOf("../src/kernels/binary.generated.ts"),
  `// Written by scripts/compile-kernels.js.\nexport const BINARY: readonly number[] = [${binary}];\n`,
);

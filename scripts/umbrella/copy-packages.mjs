// Copies each built package to umbrella/NAME, where the root's `exports` offer it as foresail/NAME.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, root } from "../workspace.mjs";

const umbrella = join(root, "umbrella");

rmSync(umbrella, { recursive: true, force: true });

for (const { shortName, folder, manifest } of publishedPackages) {
  // The manifest still gives the copy its `imports` and its version.
  for (const path of ["package.json", "README.md", ...manifest.files]) {
    cpSync(join(folder, path), join(umbrella, shortName, path), { recursive: true });
  }
}

// Not only imports name a package: so do the workers' default modules, and the remedies in errors.
for (const path of readdirSync(umbrella, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(path)) continue;
  const file = join(umbrella, path);
  writeFileSync(file, readFileSync(file, "utf8").replaceAll("@foresail/", "foresail/"));
}

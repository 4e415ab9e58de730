import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { run } from "./run.js";

/** Packs every published package once. Tests get the paths, by name, from `inject("tarballs")`. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "foresail-tarballs-"));
  const filters = publishedPackages.map(({ name }) => `--filter=${name}`);
  const report = await run(
    "pnpm",
    [...filters, "pack", "--json", "--pack-destination", folder],
    root,
  );
  const paths = JSON.parse(report).map(({ name, filename }) => [name, filename]);
  provide("tarballs", Object.fromEntries(paths));
  return () => rmSync(folder, { recursive: true });
}

// Installed by its git URL, the root stands in for every package, so its manifest must cover theirs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publishedPackages, root } from "../scripts/workspace.mjs";

const umbrella = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const isSibling = ([, range]) => range.startsWith("workspace:");
const asLines = (dependencies) =>
  [...new Set(dependencies.map(([name, range]) => `"${name}": "${range}"`))].sort();

test("the root depends on just the libraries that the packages do, in the same ranges", () => {
  const needed = publishedPackages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter((dependency) => !isSibling(dependency));
  expect(asLines(Object.entries(umbrella.dependencies))).toEqual(asLines(needed));
});

test("the root has no workspace: range, which npm would refuse", () => {
  expect(Object.entries(umbrella.devDependencies).filter(isSibling)).toEqual([]);
});

test.for(publishedPackages)("the root exports all that $name does", ({ shortName, manifest }) => {
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    const rest = subpath.slice(".".length);
    const offered = umbrella.exports[`./${shortName}${rest}`] ?? umbrella.exports[`./*${rest}`];
    const copied = JSON.stringify(target).replaceAll('"./', `"./umbrella/${shortName}/`);
    expect(JSON.stringify(offered)?.replaceAll("*", shortName), subpath).toBe(copied);
  }
});

test("the root is free of side effects, since bundlers read its manifest and not the copies'", () => {
  expect(umbrella.sideEffects).toBe(false);
});

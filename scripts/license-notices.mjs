import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

/** A Rolldown plugin that ends each file with the licence of every library copied into it. */
export function licenseNotices() {
  return {
    name: "license-notices",
    footer({ moduleIds }) {
      const folders = new Set(moduleIds.flatMap((id) => libraryFolderOf(id)));
      return [...folders].sort().map(noticeOf).join("\n");
    },
  };
}

/** Relative, since the workspace itself may lie in a node_modules folder. */
function libraryFolderOf(id) {
  return relative(".", id).match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? [];
}

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (file === undefined) throw new Error(`${name} has no licence file, so it cannot be copied.`);
  const license = readFileSync(join(folder, file), "utf8").trim();
  return `/*! This file includes code from ${name} ${version}.\n\n${license}\n*/`;
}

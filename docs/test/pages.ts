import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const inside = (folder: string) =>
  readdirSync(join(root, folder)).map((name) => join(folder, name));

/** The pages of the manual, from the root of the repository. */
export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...[...inside("docs"), ...inside("docs/reference")].filter((path) => path.endsWith(".md")),
  ...[...inside("packages"), ...inside("apps")].map((folder) => join(folder, "README.md")),
];

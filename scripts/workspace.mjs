import { fileURLToPath } from "node:url";
import { getPackagesSync } from "@manypkg/get-packages";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The workspace's packages that are not private. `shortName` is the name without its scope. */
export const publishedPackages = getPackagesSync(root)
  .packages.filter(({ packageJson }) => !packageJson.private)
  .map(({ dir, packageJson }) => ({
    name: packageJson.name,
    shortName: packageJson.name.split("/").at(-1),
    folder: dir,
    manifest: packageJson,
  }));

/** What can be imported from a package, and the file of its types. The command has none. */
export function entriesOf({ name, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.types !== undefined)
    .map(([subpath, { types }]) => ({
      specifier: name + subpath.slice(".".length),
      types,
      isPublic: subpath !== "./internal",
    }));
}

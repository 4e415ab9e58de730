// From a git URL, npm installs only the repository's root, after running this in a clone of its own.
// So the root is also a package, `foresail`, which holds a copy of every published one.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";

// pnpm runs this script too: in a checkout, and during the installation below.
const isManagedByPnpm =
  process.env.npm_config_user_agent?.startsWith("pnpm") || existsSync("node_modules/.pnpm");

if (!isManagedByPnpm) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // npm sets `force` for its clone. It would make pnpm fetch the binaries of every platform.
  const env = { ...process.env, npm_config_force: "false" };
  const pnpm = (command) =>
    execSync(`npx --yes ${packageManager} ${command}`, { env, stdio: "inherit" });

  rmSync("node_modules", { recursive: true, force: true });
  pnpm("install --frozen-lockfile --prod=false");
  pnpm("run prepack");
}

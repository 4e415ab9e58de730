// npm clones the repository, so this tests the last commit and not the working files.
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/workspace.mjs";
import { testInstallation } from "./installation-contract.js";
import { run } from "./run.js";

const commit = (await run("git", ["rev-parse", "HEAD"], root)).trim();

testInstallation({ sources: [`git+${pathToFileURL(root)}#${commit}`], prefix: "foresail/" });

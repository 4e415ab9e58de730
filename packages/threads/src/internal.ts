// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { type ModuleName, modulesParam } from "./resolve-modules.js";
export { type SharedBatch, shareBatch } from "./shared-batch.js";
export { ThreadPool } from "./thread-pool.js";

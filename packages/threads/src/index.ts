export { loadEntries } from "./load-entries.js";
export { ThreadRunner, type ThreadRunnerOptions } from "./thread-runner.js";

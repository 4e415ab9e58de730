import type { Batch, Request } from "../contenders/protocol.js";
import { type Failure, LONGEST_SECONDS, runProcess } from "./process.js";
import { isFailure } from "./sampling.js";

/** Starts a contender's process, and returns its reply. */
export function ask<Reply>(command: readonly string[], request: Request | Batch): Reply | Failure {
  const tasks = "tasks" in request ? request.tasks.length : 1;
  const ending = runProcess(command, JSON.stringify(request), tasks * LONGEST_SECONDS);
  if (isFailure(ending)) return ending;
  // A library may print before the reply.
  const output = ending.output.trimEnd();
  return JSON.parse(output.slice(output.lastIndexOf("\n") + 1));
}

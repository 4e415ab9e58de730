import { param } from "@foresail/core";
import { Param } from "@foresail/core/internal";
import { InProcessRunner } from "./in-process-runner.js";
import type { Runner } from "./runner.js";

export const runnerParam: Param<Runner, Runner, true> = new Param<Runner>({
  forms: ["a runner"],
  matches: (value) => typeof (value as Partial<Runner> | null)?.run === "function",
  read: (value) => value as Runner,
}).default(() => new InProcessRunner());

export const jobTimeoutParam = param.number({ above: 0 }).orNull();

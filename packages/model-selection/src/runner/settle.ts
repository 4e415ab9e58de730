import { ForesailError } from "@foresail/core";
import { messageOf } from "@foresail/core/internal";
import type { JobResult } from "./runner.js";

/** Runs a job, and turns whatever it throws into its result. */
export async function settle<Output>(
  job: () => Output | Promise<Output>,
): Promise<JobResult<Output>> {
  try {
    return { ok: true, output: await job() };
  } catch (cause) {
    if (cause instanceof ForesailError) return { ok: false, error: cause };
    return { ok: false, error: new ForesailError("STEP_FAILED", messageOf(cause), { cause }) };
  }
}

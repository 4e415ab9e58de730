import { ForesailError } from "@foresail/core";
import type { Failure, Job, Report } from "../messages.js";
import { forecastTable } from "./forecast-table.js";
import { isSavedModel, predictSaved } from "./saved-model.js";
import { search } from "./search.js";

const report: Report = (name, content) => postMessage({ name, content });

addEventListener("message", async ({ data: job }: MessageEvent<Job>) => {
  try {
    await run(job);
  } catch (error) {
    report("failure", failureOf(error));
  }
  report("done", null);
});

async function run(job: Job): Promise<void> {
  if (job.kind === "search") {
    report("searched", await search(job, report));
  } else if (await isSavedModel(job.source.file)) {
    report("savedModel", null);
    report("forecast", await predictSaved(job));
  } else {
    report("forecast", await forecastTable(job, report));
  }
}

function failureOf(error: unknown): Failure {
  if (error instanceof DOMException && /^Not(Readable|Found)Error$/.test(error.name)) {
    return { message: "The file has changed or moved since it was opened. Open it again." };
  }
  if (!(error instanceof ForesailError)) return { message: String(error) };
  return { message: error.with({ option: undefined }).message, option: error.option };
}

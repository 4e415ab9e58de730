import { CommanderError } from "commander";
import { INTERRUPTED, Interruption } from "./interruption.js";
import { createProgram } from "./program.js";

// A reader that has seen enough, as `head` does, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`error: cannot write: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode;
  } else if (error instanceof Interruption) {
    process.stderr.write(error.message && `${error.message}\n`);
    process.exitCode = INTERRUPTED;
  } else {
    const { describeFailure } = await import("./output/failure.js");
    process.stderr.write(`${describeFailure(error)}\n`);
    process.exitCode = 1;
  }
}

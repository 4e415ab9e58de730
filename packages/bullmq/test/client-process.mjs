// Runs one batch, and prints its outputs, or all that can be seen of its error and its runner. It
// closes nothing, so it exits only if the run leaves nothing open.
import { inspect } from "node:util";
import { BullMqRunner } from "@foresail/bullmq";
import { probe } from "./probe.mjs";

const { inputs, ...options } = JSON.parse(process.argv[2]);
let runner;
try {
  runner = new BullMqRunner(options);
  const outputs = [];
  const onResult = (result) => void outputs.push(result.output);
  await runner.run({ kind: probe, inputs, shared: null }, { onResult });
  console.log(JSON.stringify({ outputs }));
} catch (error) {
  const shown = inspect([error, runner], { depth: null, showHidden: true });
  console.log(JSON.stringify({ code: error.code, message: error.message, shown }));
}

// A worker that prints its events, and nothing else.
import { startWorker } from "@foresail/bullmq";

const onEvent = ({ type }) => console.log(type);
const worker = await startWorker({ ...JSON.parse(process.argv[2]), onEvent });
process.once("SIGTERM", () => worker.close());
console.log("ready");

// What storing one trial costs: node packages/sql/bench/trial-cost.mjs LOCATION
// It leaves a study there, so give it a file or a database that can be thrown away.
import { randomBytes, randomUUID } from "node:crypto";
import { openStorage } from "@foresail/sql";
import { complete, running } from "../test/trials.mjs";

const COUNT = 300;
const storage = await openStorage(process.argv[2]);
const study = randomUUID();
const pipeline = randomBytes(15_000).toString("hex");

async function measure(title, work) {
  const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
  for (let number = 0; number < COUNT; number++) await work(number);
  const { user, system } = process.cpuUsage(cpuBefore);
  const each = (milliseconds) => `${(milliseconds / COUNT).toFixed(2)} ms`;
  const wall = performance.now() - start;
  console.log(`${title}: ${each((user + system) / 1000)} CPU, ${each(wall)} wall`);
}

await measure("startTrial and endTrial", async (number) => {
  await storage.startTrial(study, running(number, { pipeline }));
  await storage.endTrial(study, complete(number, { pipeline }));
});

const other = await openStorage(process.argv[2]);
await other.startTrial(study, running(COUNT, { pipeline }));
await measure("dropAbandonedTrials and trials, with another's trial running", async () => {
  await storage.dropAbandonedTrials(study);
  await storage.trials(study, COUNT);
});
await other.close();
await storage.close();

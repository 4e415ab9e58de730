// Writes a fixture for each case or search that has none. One that exists is never touched, since it stands
// for the documents that users hold. Build first, then:
//   node packages/forecast/test/saved/add-fixtures.mjs
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { MemoryStorage } from "@foresail/auto";
import { save } from "@foresail/core";
import { CASES } from "./cases.mjs";
import { SEARCHES } from "./searches.mjs";
import { fit, resultsOf } from "./usage.mjs";

const TRIALS = 5;

const folder = new URL("fixtures/", import.meta.url);
mkdirSync(folder, { recursive: true });

for (const { name, create, ...usage } of CASES) {
  const file = new URL(`${name}.jsonl`, folder);
  if (existsSync(file)) continue;
  const model = fit(create(), usage);
  const record = JSON.stringify({ usage, results: resultsOf(model, usage) });
  writeFileSync(file, `${save(create())}\n${save(model)}\n${record}\n`, { flag: "wx" });
  console.log(`Added ${name}`);
}

for (const [name, search] of Object.entries(SEARCHES)) {
  const file = new URL(`studies/${name}.jsonl`, import.meta.url);
  if (existsSync(file)) continue;
  const storage = new MemoryStorage();
  await search(storage, TRIALS);
  const studies = [];
  for (const study of await storage.studies()) {
    studies.push({ study, trials: await storage.trials(study.name) });
  }
  writeFileSync(file, `${JSON.stringify(studies)}\n`, { flag: "wx" });
  console.log(`Added the studies of ${name}`);
}

// Writes a fixture for each case that has none. One that exists is never touched, since it stands
// for the documents that users hold. Build first, then:
//   node packages/forecast/test/saved/add-fixtures.mjs
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { save } from "@foresail/core";
import { CASES } from "./cases.mjs";
import { fit, resultsOf } from "./usage.mjs";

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

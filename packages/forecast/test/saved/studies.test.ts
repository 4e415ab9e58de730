import { readFileSync } from "node:fs";
import { MemoryStorage } from "@foresail/auto";
import { expect, test } from "vitest";
import { SEARCHES } from "./searches.mjs";

async function storageOf(studies) {
  const storage = new MemoryStorage();
  for (const { study, trials } of studies) {
    await storage.addStudy(study);
    for (const trial of trials) await storage.endTrial(study.name, trial);
  }
  return storage;
}

const outline = ({ name, number, score, elapsedTime }) => [name, number, score, elapsedTime];

test.for(Object.keys(SEARCHES))(
  "a stored %s search resumes, and repeats no trial",
  async (name) => {
    const studies = JSON.parse(
      readFileSync(new URL(`studies/${name}.jsonl`, import.meta.url), "utf8"),
    );
    const stored = studies.flatMap(({ trials }) => trials);
    const { trials } = await SEARCHES[name](await storageOf(studies), stored.length + 1);
    expect(trials.slice(0, -1).map(outline)).toEqual(stored.map(outline));
    expect(trials.map(({ state }) => state)).toEqual(Array(stored.length + 1).fill("complete"));
  },
);

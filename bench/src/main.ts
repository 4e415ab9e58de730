import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installedVersion, PEERS } from "./contenders/roster.js";
import { type Options, readOptions, type SectionName } from "./options.js";
import { FULL, type Plan, TINY } from "./plan.js";
import { withResults } from "./report/page.js";
import { describeSetup } from "./report/setup.js";
import { accuracy } from "./sections/accuracy.js";
import { jobs } from "./sections/jobs.js";
import { kernels } from "./sections/kernels.js";
import { models } from "./sections/models.js";

const PAGE = new URL("../../docs/benchmarks.md", import.meta.url);
const SECTIONS: Record<SectionName, (plan: Plan) => string> = { accuracy, jobs, models, kernels };

function run(options: Options, scratch: string): void {
  const report = (part: string, results: string): void => {
    console.log(`## ${part[0].toUpperCase()}${part.slice(1)}\n\n${results}\n`);
    if (options.write) writeFileSync(PAGE, withResults(readFileSync(PAGE, "utf8"), part, results));
  };
  const attendance = PEERS.filter(({ id }) => options.peers.includes(id)).map((peer) => ({
    peer,
    version: installedVersion(peer),
  }));
  const plan: Plan = {
    ...(options.tiny ? TINY : FULL),
    peers: attendance.filter(({ version }) => version !== null).map(({ peer }) => peer),
    wants: (title) => options.only?.some((name) => beginsLike(title, name)) ?? true,
    dataFolder: options.data,
    scratch,
    announce: (title) => console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${title}`),
  };
  report("setup", describeSetup(attendance));
  for (const name of options.sections) report(name, SECTIONS[name](plan));
  plan.announce("Done");
}

function beginsLike(title: string, name: string): boolean {
  return title.toLowerCase().startsWith(name.toLowerCase());
}

const options = readOptions();
const scratch = mkdtempSync(join(tmpdir(), "foresail-bench-"));
try {
  run(options, scratch);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}

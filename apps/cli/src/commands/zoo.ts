import { ForesailError, load, save } from "@foresail/core";
import { Zoo, type ZooConfig, type ZooResult } from "@foresail/estimators";
import { builtInEntries } from "@foresail/forecast";
import { readConfigFile } from "../config-file.js";
import { aboutFile, checkOutputs, readText, writeAtomically } from "../files.js";
import { readInput } from "../input.js";
import { writeHtmlReport } from "../output/html-report.js";
import { printZoo } from "../output/print-zoo.js";
import { prepare, type SharedFlags } from "./prepare.js";

export type ZooJob = "build" | "rebuild" | "predict";

export interface ZooFlags extends SharedFlags {
  readonly model?: string;
  readonly config?: string;
  readonly horizon?: number;
  readonly coverage?: number;
  readonly time?: string;
  readonly value?: string;
  readonly groupBy?: readonly string[];
  readonly timezone?: string;
  readonly explain?: string;
  readonly origin?: string;
  readonly series?: string;
}

export async function zooCommand(job: ZooJob, file: string, flags: ZooFlags): Promise<void> {
  await prepare(flags, [file, flags.config]);
  // A zoo may be saved over itself, but no forecast may be.
  await checkOutputs([flags.output, flags.report], [flags.model]);
  checkExplainFlags(flags);
  const config = await configFrom(flags);
  const saved = flags.model === undefined ? undefined : await loadZoo(flags.model);
  const keys = saved?.summary().groupKeys ?? [config.data?.groupKeys ?? []].flat();
  const table = await readInput(file, flags, {
    labels: keys.filter((key) => typeof key === "string"),
  });

  const zoo =
    saved ??
    new Zoo(withStated(config, "data", { timeZone: config.data?.timeZone ?? table.timeZone }));
  const result: ZooResult =
    job === "build" ? zoo.build(table.columns) : zoo[job](table.columns, config);
  const { explain: ts, origin, series } = flags;
  const rootCause = ts === undefined ? undefined : result.explain({ ts, origin, series });
  if (flags.save !== undefined) await writeAtomically(flags.save, save(zoo));
  const warnings = [...table.warnings, ...result.warnings];
  const { predictions } = result;
  const summary = zoo.summary();
  await writeHtmlReport(flags, (plot) => plot.reportZoo({ predictions, warnings }, summary));
  const { timeZone } = zoo.params.data;
  await printZoo({ result, zoo: summary, rootCause, timeZone, warnings }, flags);
}

function checkExplainFlags({ explain, origin, series }: ZooFlags): void {
  if (explain !== undefined || (origin ?? series) === undefined) return;
  const reason = "--origin and --series pick the forecast to explain. Add --explain with its time.";
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** The config file, if there is one, with the flags laid over it. The job checks it. */
async function configFrom(flags: ZooFlags): Promise<ZooConfig> {
  const base = flags.config === undefined ? {} : await readConfig(flags.config, flags.encoding);
  const { horizon, coverage, time, value, groupBy, timezone } = flags;
  const predictionTo = horizon === undefined ? undefined : { baseUnit: "Sample", value: horizon };
  const data = { timeColumn: time, targetColumn: value, groupKeys: groupBy, timeZone: timezone };
  // Multiplying by 100 would turn 0.57 into 56.99999999999999.
  const predictionIntervals = coverage && Number((100 * coverage).toPrecision(15));
  const configuration = { predictionTo, predictionIntervals };
  return withStated(withStated(base, "configuration", configuration), "data", data);
}

async function readConfig(path: string, encoding: string | undefined): Promise<ZooConfig> {
  const config = await readConfigFile(path, encoding);
  if (typeof config === "object" && !Array.isArray(config)) return config as ZooConfig;
  const reason = `${path} must hold an object with the keys "configuration" and "data".`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function withStated(config: ZooConfig, table: keyof ZooConfig, settings: object): ZooConfig {
  const stated = Object.entries(settings).filter(([, setting]) => setting !== undefined);
  if (stated.length === 0) return config;
  return { ...config, [table]: { ...config[table], ...Object.fromEntries(stated) } };
}

async function loadZoo(path: string): Promise<Zoo> {
  const document = await readText(path);
  return aboutFile(path, () => {
    const model = load(document, builtInEntries);
    if (model instanceof Zoo) return model;
    const reason = "The document holds no zoo. Use it with foresail predict, or build a zoo.";
    throw new ForesailError("INVALID_DOCUMENT", reason);
  });
}

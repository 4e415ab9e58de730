import { ForesailError } from "@foresail/core";
import { type ForecastConfig, parseConfig, type TemplateName } from "@foresail/forecast";
import { parseData, readConfigFile } from "./config-file.js";
import { aboutFile } from "./files.js";

type Metadata = NonNullable<ForecastConfig["metadataParam"]>;
type Evaluation = NonNullable<ForecastConfig["evaluationMetricParam"]>;
type TransformName = Extract<ForecastConfig["targetTransform"], string>;

export interface ConfigFlags {
  readonly config?: string;
  readonly encoding?: string;
  readonly template?: readonly string[];
  readonly combine?: ForecastConfig["combine"];
  readonly metric?: Evaluation["cvSelectionMetric"];
  readonly transform?: readonly string[];
  readonly groupBy?: readonly string[];
  readonly pooled?: boolean;
  readonly fallback?: ForecastConfig["fallback"];
  readonly set?: readonly string[];
  readonly horizon?: number;
  readonly coverage?: number;
  readonly quantiles?: readonly number[];
  readonly calibrate?: boolean;
  readonly regressors?: readonly string[];
  readonly holidays?: readonly string[];
  readonly floor?: number;
  readonly cap?: number;
  readonly duplicates?: Metadata["duplicates"];
  readonly timeScale?: string;
  readonly aggregation?: Metadata["aggregation"];
  readonly absent?: Metadata["absent"];
  readonly time?: string;
  readonly value?: string;
  readonly freq?: string;
  readonly timezone?: string;
}

/** The config file, if there is one, with the flags laid over it. */
export async function configFrom(flags: ConfigFlags): Promise<ForecastConfig> {
  const base = flags.config === undefined ? {} : await readConfig(flags.config, flags.encoding);
  const metadata = base.metadataParam ?? {};
  const settings = await Promise.all((flags.set ?? []).map(parseSetting));
  return {
    ...base,
    modelTemplate: oneOrList<TemplateName>(flags.template) ?? base.modelTemplate,
    combine: flags.combine ?? base.combine,
    targetTransform: oneOrList<TransformName>(flags.transform) ?? base.targetTransform,
    pooled: flags.pooled ?? base.pooled,
    fallback: flags.fallback ?? base.fallback,
    forecastHorizon: flags.horizon ?? base.forecastHorizon,
    coverage: flags.coverage ?? base.coverage,
    quantiles: flags.quantiles ?? base.quantiles,
    calibrate: flags.calibrate ?? base.calibrate,
    regressors: flags.regressors ?? base.regressors,
    holidayCountries: flags.holidays?.filter((name) => name !== "none") ?? base.holidayCountries,
    floor: flags.floor ?? base.floor,
    cap: flags.cap ?? base.cap,
    metadataParam: {
      ...metadata,
      timeCol: flags.time ?? metadata.timeCol,
      valueCol: flags.value ?? metadata.valueCol,
      groupBy: flags.groupBy ?? metadata.groupBy,
      freq: flags.freq ?? metadata.freq,
      timeZone: flags.timezone ?? metadata.timeZone,
      duplicates: flags.duplicates ?? metadata.duplicates,
      timeScale: flags.timeScale ?? metadata.timeScale,
      absent: flags.absent ?? metadata.absent,
      aggregation: flags.aggregation ?? metadata.aggregation,
    },
    evaluationMetricParam: {
      ...base.evaluationMetricParam,
      cvSelectionMetric: flags.metric ?? base.evaluationMetricParam?.cvSelectionMetric,
    },
    overrides: { ...base.overrides, ...Object.fromEntries(settings) },
  };
}

/** The names are checked with the rest of the config. */
function oneOrList<Name>(names: readonly string[] | undefined): Name | Name[] | undefined {
  return (names?.length === 1 ? names[0] : names) as Name | Name[] | undefined;
}

async function readConfig(path: string, encoding: string | undefined): Promise<ForecastConfig> {
  const data = await readConfigFile(path, encoding);
  return aboutFile(path, () => parseConfig(data));
}

async function parseSetting(setting: string): Promise<[address: string, value: unknown]> {
  const [, address, text] = /^([^=]+)=(.+)$/s.exec(setting) ?? [];
  if (address !== undefined) return [address.trim(), await parseData(text, `--set ${address}`)];
  throw new ForesailError(
    "INVALID_PARAMETER",
    `--set takes ADDRESS=VALUE, as in estimator__power=0, but got "${setting}".`,
  );
}

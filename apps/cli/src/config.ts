import { ForesailError } from "@foresail/core";
import { type ForecastConfig, parseConfig, type TemplateName } from "@foresail/forecast";
import { aboutFile, readText } from "./files.js";

export interface ConfigFlags {
  readonly config?: string;
  readonly encoding?: string;
  readonly template?: string;
  readonly set?: readonly string[];
  readonly horizon?: number;
  readonly coverage?: number;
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
    modelTemplate: (flags.template as TemplateName | undefined) ?? base.modelTemplate,
    forecastHorizon: flags.horizon ?? base.forecastHorizon,
    coverage: flags.coverage ?? base.coverage,
    metadataParam: {
      ...metadata,
      timeCol: flags.time ?? metadata.timeCol,
      valueCol: flags.value ?? metadata.valueCol,
      freq: flags.freq ?? metadata.freq,
      timeZone: flags.timezone ?? metadata.timeZone,
    },
    overrides: { ...base.overrides, ...Object.fromEntries(settings) },
  };
}

async function readConfig(path: string, encoding: string | undefined): Promise<ForecastConfig> {
  const text = await readText(path, encoding);
  // What editors and web pages leave in a config: old line ends, hard spaces, comments in JSON.
  const plain = text
    .replaceAll(/\r\n?/g, "\n")
    .replaceAll(/(?<=^[\s-]*|:)\u00a0/gm, " ")
    .replaceAll(/^[ \t]*\/\/.*$/gm, "");
  const data = await parseData(plain, path);
  if (data !== null) return aboutFile(path, () => parseConfig(data));
  const reason = `${path} is empty. Write a config in it, or leave --config out.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

async function parseSetting(setting: string): Promise<[address: string, value: unknown]> {
  const [, address, text] = /^([^=]+)=(.+)$/s.exec(setting) ?? [];
  if (address !== undefined) return [address.trim(), await parseData(text, `--set ${address}`)];
  throw new ForesailError(
    "INVALID_PARAMETER",
    `--set takes ADDRESS=VALUE, as in estimator__growthTerm=sqrt, but got "${setting}".`,
  );
}

/** JSON is YAML too, but trying it first usually saves loading the YAML parser. */
async function parseData(text: string, source: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return parseYaml(text, source);
  }
}

async function parseYaml(text: string, source: string): Promise<unknown> {
  const { parse } = await import("yaml");
  try {
    return parse(text, { logLevel: "error", merge: true });
  } catch (cause) {
    const finding = (cause as Error).message.split("\n")[0].replace(/:$/, "");
    const reason = `${source} is neither JSON nor YAML: ${finding}.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { cause });
  }
}

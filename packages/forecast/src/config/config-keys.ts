import { ForesailError } from "@foresail/core";
import { isPlainObject, quote } from "@foresail/core/internal";

/** Where the options that errors name are found in a config. */
const CONFIG_KEYS = new Map([
  ["time", "metadataParam.timeCol"],
  ["target", "metadataParam.valueCol"],
  ["frequency", "metadataParam.freq"],
  ["timeZone", "metadataParam.timeZone"],
  ["duplicates", "metadataParam.duplicates"],
  ["timeScale", "metadataParam.timeScale"],
  ["aggregation", "metadataParam.aggregation"],
  ["absent", "metadataParam.absent"],
  ["dateFormat", "metadataParam.dateFormat"],
  ["groupBy", "metadataParam.groupBy"],
  ["horizon", "forecastHorizon"],
  ["budget", "computationParam.hyperparameterBudget"],
]);

/** An error that names an option of the libraries, made to name its key in a config. */
export function withConfigKey(error: unknown): unknown {
  const key = error instanceof ForesailError && CONFIG_KEYS.get(error.option ?? "");
  return key ? error.with({ option: key }) : error;
}

/** Says where a setting goes that stands at the top of a config, under either of its names. */
export function checkKeysAreInPlace(config: unknown): void {
  if (!isPlainObject(config)) return;
  for (const [option, key] of CONFIG_KEYS) {
    const [, inSection] = key.split(".");
    const misplaced = Object.keys(config).find((name) => name === option || name === inSection);
    if (misplaced === undefined) continue;
    const reason = `config has no ${quote(misplaced)}. Did you mean ${quote(key)}?`;
    throw new ForesailError("UNKNOWN_PARAMETER", reason);
  }
}

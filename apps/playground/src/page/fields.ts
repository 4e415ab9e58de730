// The page's fields, each named for the library's option that it sets.

export type Field = HTMLInputElement | HTMLSelectElement;

/** Errors from a config name its keys. */
const FIELDS_BY_CONFIG_KEY = new Map([
  ["metadataParam.valueCol", "target"],
  ["metadataParam.freq", "frequency"],
  ["metadataParam.timeScale", "timeScale"],
  ["forecastHorizon", "horizon"],
]);

export function fieldFor(option: string): Field | null {
  const name = FIELDS_BY_CONFIG_KEY.get(option) ?? option;
  return document.querySelector<Field>(`main [name="${CSS.escape(name)}"]`);
}

export function field<Type extends Field = Field>(name: string): Type {
  const found = fieldFor(name);
  if (found === null) throw new Error(`The page has no field ${name}.`);
  return found as Type;
}

/** The values of those fields that are filled in. */
export function statedIn(names: readonly string[]): Record<string, string> {
  const entries = names.map((name) => [name, field(name).value]);
  return Object.fromEntries(entries.filter(([, value]) => value !== ""));
}

/** Digits become a number. Other text stays, for the library to accept or refuse. */
export function numberOrText(name: string): number | string | undefined {
  const text = field(name).value.trim();
  if (text === "") return undefined;
  return /^\d+$/.test(text) ? Number(text) : text;
}

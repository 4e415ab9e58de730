/** A part of a country that has a calendar of its own. */
export interface Subdivision {
  /** Such as `US-CA`. */
  readonly code: string;
  readonly name: string;
}

/** A country with a calendar. Its code, its name and each of its aliases all select it. */
export interface Country {
  /** Such as `US`. */
  readonly code: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly subdivisions: readonly Subdivision[];
}

/** Every country that `loadCalendar` knows, in the order of their codes. */
export async function listCountries(): Promise<readonly Country[]> {
  const { COUNTRIES } = await import("#tables");
  return structuredClone(COUNTRIES);
}

import Holidays, { type HolidaysTypes } from "date-holidays";
import { ADJUSTMENTS, type Adjustments } from "./adjustments.js";

const SUBSTITUTE_SUFFIX = " (substitute day)";

/** The rules of one calendar: those of date-holidays, with our adjustments. */
export class Rulebook {
  readonly adjustments: Adjustments;
  readonly #library: Holidays;

  /** Takes a code such as `US` or `US-CA`. A subdivision is adjusted as its country is. */
  constructor(code: string) {
    const [country] = code.split("-");
    this.adjustments = ADJUSTMENTS[country] ?? {};
    const { basedOn = code, ignoredRules, addedRules, wholeCountryRules } = this.adjustments;
    // In UTC, an entry's start and end read as the country's own clock, with no clock changes.
    this.#library = new Holidays(basedOn, { languages: "en", timezone: "UTC", types: ["public"] });
    for (const { rule } of this.rules()) {
      if (ignoredRules?.test(rule)) this.#library.unsetRule(rule);
    }
    const added = code === country ? { ...addedRules, ...wholeCountryRules } : { ...addedRules };
    for (const [rule, holiday] of Object.entries(added)) {
      const options = typeof holiday === "string" ? { name: holiday } : holiday;
      const substitute = rule.startsWith("substitutes");
      this.#library.setHoliday(rule, { ...options, substitute, type: "public" });
    }
  }

  /** Each rule, with our name for its holiday. */
  rules(): { rule: string; name: string }[] {
    // The declared result has no fields, and the actual one has unset rules too, without a name.
    const all = this.#library.getRules() as unknown as HolidaysTypes.HolidayRule[];
    const rules = all.filter(({ name }) => name !== undefined);
    return rules.map(({ rule, name }) => {
      const english = typeof name === "string" ? name : (name.en ?? Object.values(name)[0]);
      return { rule, name: this.#rename(english, rule) };
    });
  }

  /** The holidays that the rules begin in a year, under our names. */
  holidaysIn(year: number): HolidaysTypes.Holiday[] {
    return this.#library.getHolidays(year).map((entry) => {
      const name = this.#rename(entry.name, entry.rule);
      return { ...entry, name: entry.substitute ? `${name} (Observed)` : name };
    });
  }

  #rename(name: string, rule: string): string {
    const { names, namesByRule } = this.adjustments;
    const plain = name
      .replace(SUBSTITUTE_SUFFIX, "")
      .replaceAll("’", "'")
      .replaceAll(/ *\/ */g, ", ");
    return namesByRule?.[rule] ?? names?.[plain] ?? plain;
  }
}

const rulebooks = new Map<string, Rulebook>();

export function rulebookOf(code: string): Rulebook {
  const rulebook = rulebooks.get(code) ?? new Rulebook(code);
  rulebooks.set(code, rulebook);
  return rulebook;
}

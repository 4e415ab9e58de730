import { Frame } from "@foresail/core";

const DAY = 86_400_000;

export function daysAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

/** A daily series that is 100, plus the effects on their dates. */
export function planted(first: string, last: string, effects: Record<string, number>) {
  const length = (Date.parse(last) - Date.parse(first)) / DAY + 1;
  const ts = Array.from({ length }, (_, row) => daysAfter(first, row));
  return Frame.from({ ts, y: ts.map((date) => 100 + (effects[date] ?? 0)) });
}

/** The dates whose forecast is not 100, with the difference. */
export function forecastEffects(model, horizon = 365): Record<string, number> {
  const rows = model.predict({ horizon }).toRows();
  const effects = rows.map(({ ts, forecast }) => [ts, Math.round((forecast - 100) * 1e3) / 1e3]);
  return Object.fromEntries(effects.filter(([, effect]) => effect !== 0));
}

/** Each column of an event, as `key: label`. */
export function eventLabels(model): string[] {
  return model.featureNames.flatMap((name) => {
    const match = /^C\(Q\('events_(.*?)'\).*\[T\.(.*)\]$/.exec(name);
    return match ? `${match[1]}: ${match[2]}` : [];
  });
}

export const eventKeys = (model) => eventLabels(model).map((each) => each.split(": ")[0]);
export const warningCodes = (model) => model.warnings.map(({ code }) => code);

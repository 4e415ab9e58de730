import { readFileSync } from "node:fs";
import { Frame, Frequency } from "@foresail/core";
import { readCsv } from "@foresail/io";

interface RealSeries {
  readonly name: string;
  readonly horizons: readonly number[];
  readonly read: () => Frame;
}

/** Foresail's default must not be tuned on these, or its scores would flatter it. */
export const REAL_SERIES: readonly RealSeries[] = [
  { name: "Temperature, daily", horizons: [7, 60], read: () => newYork("temp_min") },
  { name: "Wind, daily", horizons: [14], read: () => newYork("wind") },
  { name: "S&P 500, business days", horizons: [20], read: closingPrices },
  { name: "Global temperature, yearly", horizons: [6], read: globalTemperature },
  { name: "Bird strikes, daily", horizons: [28], read: () => birdStrikes("D") },
  { name: "Bird strikes, weekly", horizons: [13], read: () => birdStrikes("W-MON") },
  { name: "CO2, monthly", horizons: [12], read: () => carbonDioxide() },
  { name: "CO2, quarterly", horizons: [8], read: quarterlyCarbonDioxide },
  { name: "Construction jobs, monthly", horizons: [12], read: () => employment("construction") },
  { name: "Retail jobs, monthly", horizons: [12], read: () => employment("retail_trade") },
  { name: "Flights, hourly", horizons: [24, 168], read: departures },
];

function textOf(file: string): string {
  return readFileSync(new URL(`../data/${file}`, import.meta.resolve("vega-datasets")), "utf8");
}

function columnsOf(file: string): Record<string, ArrayLike<unknown>> {
  return readCsv(textOf(file)).columns;
}

function newYork(column: string): Frame {
  const weather = columnsOf("weather.csv");
  const rows = Array.from(weather.date, (ts, row) => ({ ts, y: weather[column][row] }));
  return Frame.from(rows.filter((_, row) => weather.location[row] === "New York"));
}

/** Trading days are laid on consecutive business days, so that holidays leave no gaps. */
function closingPrices(): Frame {
  const { date, close } = columnsOf("sp500-2000.csv");
  const last = date.length - 1;
  const end = Date.parse(String(date[last]));
  const businessDays = new Frequency("B");
  const ts = Float64Array.from(date, (_, row) => businessDays.advance(end, row - last));
  return Frame.from({ ts, y: close });
}

function globalTemperature(): Frame {
  return Frame.from(columnsOf("global-temp.csv"));
}

function birdStrikes(timeScale: string): Frame {
  return counted(columnsOf("birdstrikes.csv")["Flight Date"], timeScale);
}

function carbonDioxide(timeScale?: string): Frame {
  const columns = columnsOf("co2-concentration.csv");
  return Frame.from({ ts: columns.Date, y: columns.CO2 }, { timeScale });
}

/** The file holds only one month of its first quarter, and one of its last. */
function quarterlyCarbonDioxide(): Frame {
  return carbonDioxide("QS").slice(1, -1);
}

function employment(column: string): Frame {
  const columns = columnsOf("us-employment.csv");
  return Frame.from({ ts: columns.month, y: columns[column] });
}

/** Of the larger samples, flights-200k has no dates, and flights-3m is slow to read. */
function departures(): Frame {
  const flights: { date: string }[] = JSON.parse(textOf("flights-20k.json"));
  const times = flights.map(({ date }) => date.replaceAll("/", "-"));
  return counted(times, "H");
}

function counted(events: ArrayLike<unknown>, timeScale: string): Frame {
  const ones = new Float64Array(events.length).fill(1);
  return Frame.from({ ts: events, y: ones }, { timeScale, aggregation: "sum", absent: "zero" });
}

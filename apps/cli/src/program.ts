import { createRequire } from "node:module";
import { Command } from "commander";
import { addAuto } from "./flags/auto.js";
import { addForecast } from "./flags/forecast.js";
import { addHolidays } from "./flags/holidays.js";
import { addPredict } from "./flags/predict.js";
import { addWorker } from "./flags/worker.js";
import { addZoo } from "./flags/zoo.js";

/** The commands and their flags. Each command loads its code only when it runs. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json");
  const program = new Command("foresail")
    .description("Forecast a time series from a CSV, Excel, JSON, Parquet or Arrow file.")
    .version(version)
    .configureOutput({ outputError: (text, write) => write(withoutUrls(text)) })
    .exitOverride();
  addForecast(program);
  addPredict(program);
  addAuto(program);
  addZoo(program);
  addHolidays(program);
  addWorker(program);
  return program;
}

/** Commander quotes an argument that it refuses, and a URL may hold a password. */
function withoutUrls(message: string): string {
  return message.replace(/(?<=:\/\/).*(?=')/s, "…").replace(/(?<='--[\w-]+=).*(?=')/s, "…");
}

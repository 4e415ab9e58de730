// Reads a generated CSV file of a million rows by five columns into a Frame, in a process of its
// own for each form. The budget is 3 s and 400 MB for the whole process.
// Build first, then: node packages/io/bench/read-csv.mjs
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Frame } from "@foresail/core";
import { readCsv } from "@foresail/io";

const ROWS = 1_000_000;
const ROWS_A_WRITE = 10_000;
const START = Date.UTC(2022, 0, 1);
const HEADER = ["ts", "y", "temperature", "visits", "region"];

const isoOf = (time) => new Date(time).toISOString().slice(0, 19);
const inGerman = (time) => isoOf(time).replace(/(\d+)-(\d+)-(\d+)T(.{5}).*/, "$3.$2.$1 $4");

const FORMS = {
  "ISO times": (time, cells) => `${isoOf(time)},${cells.join(",")}\n`,
  "ISO with a space": (time, cells) => `${isoOf(time).replace("T", " ")},${cells.join(",")}\n`,
  "Epoch seconds": (time, cells) => `${time / 1000},${cells.join(",")}\n`,
  "German Excel": (time, cells) => `${inGerman(time)};${cells.join(";").replaceAll(".", ",")}\r\n`,
};

function cellsOf(row) {
  const y = 5000 + 4000 * Math.sin(row * 0.37);
  const temperature = 10 + 25 * Math.cos(row * 0.011);
  return [y.toFixed(2), temperature.toFixed(1), row % 977, ["north", "south", "east"][row % 3]];
}

function generate(path, writeRow) {
  const lineOf = (row) => writeRow(START + row * 60_000, cellsOf(row));
  writeFileSync(path, `${HEADER.join(lineOf(0).includes(";") ? ";" : ",")}\n`);
  for (let first = 0; first < ROWS; first += ROWS_A_WRITE) {
    const lines = Array.from({ length: ROWS_A_WRITE }, (_, row) => lineOf(first + row));
    appendFileSync(path, lines.join(""));
  }
}

/** The times count from the start of the process. */
function measure(path) {
  const frame = Frame.from(readCsv(readFileSync(path)).columns);
  if (frame.length !== ROWS) throw new Error(`Read ${frame.length} rows of ${ROWS}.`);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  return {
    "wall s": Number(process.uptime().toFixed(2)),
    "CPU s": Number(((userCPUTime + systemCPUTime) / 1e6).toFixed(2)),
    "peak MB": Math.round((maxRSS * 1024) / 1e6),
  };
}

function measureEachForm() {
  const folder = mkdtempSync(join(tmpdir(), "foresail-bench-"));
  const path = join(folder, "table.csv");
  try {
    return Object.entries(FORMS).map(([form, writeRow]) => {
      generate(path, writeRow);
      const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), path]);
      return { form, ...JSON.parse(output) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [file] = process.argv.slice(2);
if (file) console.log(JSON.stringify(measure(file)));
else console.table(measureEachForm());

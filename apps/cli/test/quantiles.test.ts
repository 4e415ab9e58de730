import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bin, day, folder, foresail, json, lines, NO_HOLIDAYS, sales, write } from "./command.js";

const LEVELS = ["--quantiles", "0.9,0.1,0.5"];
const NAIVE = ["--template", "NAIVE", "--horizon", "1", ...LEVELS];
// Each step is 2 up or down, so the quantiles are 22 + 2z. R's qnorm(0.9) is 1.281552.
const steps = Array.from({ length: 30 }, (_, t) => `${day(t)},${20 + 2 * (t % 2)}`);
const zigzag = write("zigzag.csv", ["day,y", ...steps].join("\n"));
const quantiles = { 0.1: expect.closeTo(19.4369, 4), 0.5: 22, 0.9: expect.closeTo(24.5631, 4) };
const expected = [{ ts: day(30), forecast: 22, quantiles }];

test("forecast, predict and auto give each row its quantiles", () => {
  expect(json("forecast", zigzag, ...NAIVE, "--save", "naive.json").forecast).toEqual(expected);
  expect(json("predict", "--model", "naive.json", ...LEVELS).forecast).toEqual(expected);
  expect(json("auto", zigzag, ...NAIVE, "--no-storage").forecast).toEqual(expected);
});

test("a pipe and a terminal get a column for each", () => {
  const args = ["forecast", zigzag, ...NAIVE, "--coverage", "0.5"];
  expect(foresail(...args).stdout).toMatch(
    /^ts,forecast,lower,upper,q0\.1,q0\.5,q0\.9\r?\n.*,22,24\.56/,
  );
  const asTerminal = write("terminal.cjs", "process.stdout.isTTY = true;");
  const command = ["--require", `./${asTerminal}`, bin, ...args];
  const { stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  expect(stdout).toMatch(/upper +q0\.1 +q0\.5 +q0\.9\n.* 19\.4\d* +22\.?0* +24\.[56]/);
});

test("--components keeps a config's quantiles, for one series or many", () => {
  const config = write("levels.yaml", "quantiles: [0.2, 0.8]");
  const flags = ["--config", config, "--template", "SILVERKITE", "--horizon", "2", ...NO_HOLIDAYS];
  const rows = ["a", "b"].flatMap((shop) => lines(0, 60).map((line) => `${shop},${line}`));
  const shops = write("shops.csv", ["shop,day,sales", ...rows].join("\n"));
  for (const input of [[sales], [shops, "--group-by", "shop"]]) {
    const { stdout } = foresail("forecast", ...input, ...flags, "--components");
    expect(stdout).toMatch(/^(series,)?ts,forecast,q0\.2,q0\.8,\w/);
  }
});

test.for([
  ["forecast", "10,90", /between 0 and 1 with commas/],
  ["forecast", "0.1,", /between 0 and 1 with commas/],
  ["auto", "0.1,0.10", /each level once/],
] as const)("%s refuses --quantiles %s", ([command, levels, message]) => {
  const { status, stderr } = foresail(command, zigzag, "--horizon", "1", "--quantiles", levels);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(message);
});

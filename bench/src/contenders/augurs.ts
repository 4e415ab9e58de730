import { readFileSync } from "node:fs";
import type { ModelTask } from "./protocol.js";
import { serve, versionOf, type Work } from "./serve.js";

/** Prophet's default, which Foresail and R use too. */
const UNCERTAINTY_SAMPLES = 1000;

function binaryOf(part: string): { module: Buffer } {
  const script = import.meta.resolve(`@bsull/augurs/${part}`);
  return { module: readFileSync(new URL(`${part}_bg.wasm`, script)) };
}

async function prophet({ ts, y, future, coverage }: ModelTask): Promise<Work> {
  const { initSync, Prophet } = await import("@bsull/augurs/prophet");
  const { optimizer } = await import("@bsull/augurs-prophet-wasmstan");
  initSync(binaryOf("prophet"));
  const inSeconds = (time: number): number => time / 1000;
  const history = { ds: ts.map(inSeconds), y: Float64Array.from(y) };
  const ahead = { ds: future.map(inSeconds) };
  const options = { optimizer, intervalWidth: coverage, uncertaintySamples: UNCERTAINTY_SAMPLES };
  return () => {
    const model = new Prophet(options);
    model.fit(history);
    const { point } = model.predict(ahead).yhat;
    model.free();
    return { values: point };
  };
}

async function mstl(task: ModelTask): Promise<Work> {
  const { initSync, MSTL } = await import("@bsull/augurs/mstl");
  initSync(binaryOf("mstl"));
  return fitAndForecast(task, () => MSTL.ets([...task.seasons]));
}

async function ets(task: ModelTask): Promise<Work> {
  const { initSync, AutoETS } = await import("@bsull/augurs/ets");
  initSync(binaryOf("ets"));
  return fitAndForecast(task, () => new AutoETS(1, "ZZN"));
}

interface Model {
  fit(y: Float64Array): void;
  predict(
    horizon: number,
    level: number,
  ): { point: number[]; intervals?: { lower: number[]; upper: number[] } };
  free(): void;
}

function fitAndForecast({ y, future, coverage }: ModelTask, create: () => Model): Work {
  const values = Float64Array.from(y);
  return () => {
    const model = create();
    model.fit(values);
    const { point, intervals } = model.predict(future.length, coverage);
    model.free();
    return { values: point, ...intervals };
  };
}

const version = `${versionOf("@bsull/augurs")}, ${versionOf("@bsull/augurs-prophet-wasmstan")}`;
await serve(version, (task: ModelTask) => {
  if (task.name === "prophet") return prophet(task);
  return task.name === "mstl" ? mstl(task) : ets(task);
});

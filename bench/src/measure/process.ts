import { spawnSync } from "node:child_process";

export const LONGEST_SECONDS = 120;
const ONE_THREAD = { OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };

export interface Failure {
  readonly failure: string;
}

interface Ending {
  readonly seconds: number;
  readonly output: string;
  /** What was written to file descriptor 3. */
  readonly aside: string;
}

export function runProcess(
  [program, ...args]: readonly string[],
  input = "",
  longestSeconds = LONGEST_SECONDS,
): Ending | Failure {
  const start = performance.now();
  const { error, status, signal, output } = spawnSync(program, args, {
    input,
    encoding: "utf8",
    env: { ...process.env, ...ONE_THREAD },
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity,
    timeout: 1000 * longestSeconds,
    killSignal: "SIGKILL",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === 0) return { seconds, output: output[1] ?? "", aside: output[3] ?? "" };
  if (seconds >= longestSeconds) return { failure: `stopped after ${longestSeconds} s` };
  return {
    failure: reasonIn(output?.[2] ?? "") ?? error?.message ?? `ended by ${signal ?? status}`,
  };
}

/** The line that names the error, out of a stack trace. */
function reasonIn(errors: string): string | undefined {
  const lines = errors.split("\n").filter((line) => line.trim() !== "");
  return lines.find((line) => /^\w*error\b/i.test(line)) ?? lines.at(-1);
}

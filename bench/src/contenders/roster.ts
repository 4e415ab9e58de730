import { fileURLToPath } from "node:url";
import { runProcess } from "../measure/process.js";
import type { KernelName, MethodName } from "./protocol.js";

export interface Contender {
  readonly name: string;
  readonly tasks: readonly (MethodName | KernelName)[];
  /** A program and its script. */
  readonly command: readonly string[];
}

export interface Peer extends Contender {
  /** What `--peers` calls it. */
  readonly id: string;
  readonly install: string;
}

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const inNode = (script: string): string[] => [process.execPath, pathOf(script)];
const inR = (script: string): string[] => ["Rscript", pathOf(`../../peers/${script}`)];
/** Debian's packages are for its own Python, which need not be the first on the path. */
const PYTHON =
  process.env.PYTHON ?? (process.platform === "linux" ? "/usr/bin/python3" : "python3");

export const FORESAIL: readonly Contender[] = [
  {
    name: "Foresail",
    tasks: ["prophet", "mstl", "ets", "seasonal-ets", "arima", "seasonal-naive"],
    command: inNode("foresail-models.js"),
  },
  { name: "Foresail", tasks: ["default"], command: inNode("foresail-default.js") },
  {
    name: "Foresail",
    tasks: ["gram", "product", "cholesky", "eigen", "ridge-folds", "ridge-loo"],
    command: inNode("foresail-kernels.js"),
  },
];

export const PEERS: readonly Peer[] = [
  {
    id: "augurs",
    name: "augurs",
    // Asked for seasonal forms as well, its ETS gives the forecasts that it gives without them.
    tasks: ["prophet", "mstl", "ets"],
    command: inNode("augurs.js"),
    install: "pnpm install",
  },
  {
    id: "arima",
    name: "arima (npm)",
    tasks: ["arima"],
    command: inNode("arima.js"),
    install: "pnpm install",
  },
  {
    id: "forecast",
    name: "R forecast",
    tasks: ["mstl", "ets", "seasonal-ets", "arima", "default"],
    command: inR("forecast.R"),
    install: "apt-get install r-cran-forecast r-cran-jsonlite",
  },
  {
    id: "prophet",
    name: "R prophet",
    tasks: ["prophet"],
    command: inR("prophet.R"),
    install: "apt-get install r-cran-prophet r-cran-jsonlite",
  },
  {
    id: "numpy",
    name: "numpy",
    tasks: ["gram", "product", "cholesky", "eigen"],
    command: [PYTHON, pathOf("../../peers/kernels.py")],
    install: "apt-get install python3-scipy python3-threadpoolctl libopenblas0-pthread",
  },
  {
    id: "sklearn",
    name: "scikit-learn",
    tasks: ["ridge-folds", "ridge-loo"],
    command: [PYTHON, pathOf("../../peers/ridge.py")],
    install: "apt-get install python3-sklearn libopenblas0-pthread",
  },
];

/** What the peer says that it has loaded, or null if it is not installed. */
export function installedVersion({ command }: Peer): string | null {
  const ending = runProcess([...command, "--describe"]);
  return "failure" in ending ? null : ending.output.trim();
}

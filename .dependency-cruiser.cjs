/** What each package may import. Data flows one way, so this graph has no cycle. */
const MAY_IMPORT = {
  core: [],
  linalg: [],
  transformers: ["core"],
  holidays: ["core"],
  io: ["core"],
  plot: ["core"],
  "model-selection": ["core"],
  regression: ["core", "linalg"],
  features: ["core", "regression"],
  estimators: ["core", "features", "linalg", "regression", "transformers", "model-selection"],
  auto: ["core", "model-selection"],
  threads: ["core", "model-selection"],
  bullmq: ["core", "model-selection", "threads"],
  sql: ["auto", "core"],
  forecast: [
    "auto",
    "core",
    "estimators",
    "features",
    "holidays",
    "model-selection",
    "regression",
    "transformers",
  ],
};

const NODE_ONLY = ["threads", "bullmq", "sql"];

const layerRules = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  name: `layer-of-${name}`,
  severity: "error",
  from: { path: `^packages/${name}/` },
  to: { path: "^(packages|apps)/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
}));

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: "package-has-a-layer",
      severity: "error",
      from: { path: "^packages/", pathNot: `^packages/(${Object.keys(MAY_IMPORT).join("|")})/` },
      to: {},
    },
    {
      name: "libraries-run-in-browsers",
      severity: "error",
      from: { path: "^packages/", pathNot: `^packages/(${NODE_ONLY.join("|")})/` },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "apps-use-the-public-api",
      severity: "error",
      from: { path: "^apps/" },
      to: { path: "^packages/.*/internal\\." },
    },
    {
      name: "no-reaching-into-other-sources",
      severity: "error",
      from: { path: "^((?:packages|apps)/[^/]+)/" },
      to: { path: "^(packages|apps)/[^/]+/src/", pathNot: "^$1/" },
    },
    {
      name: "only-declared-dependencies",
      severity: "error",
      from: {},
      to: { dependencyTypes: ["npm-no-pkg", "npm-unknown", "unknown"] },
    },
    {
      name: "no-cycles-at-run-time",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: ["node_modules", "/dist/"] },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "default"],
    },
  },
};

// Compares each public entry of the built libraries with its report in the package's `api` folder.
// With --update, writes the reports instead.
import { mkdirSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { parseArgs } from "node:util";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { entriesOf, publishedPackages, root } from "./workspace.mjs";

const { update } = parseArgs({ options: { update: { type: "boolean", default: false } } }).values;

function configOf({ folder }, { specifier, types }) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      compiler: { tsconfigFilePath: join(root, "tsconfig.typecheck.json") },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: basename(specifier),
        reportFolder: join(folder, "api"),
        reportTempFolder: join(root, "node_modules/.cache/api-reports"),
        // A step's parameters are promised too, though their declaration is not exported.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        // The rest are about tags in comments, which this project does not use.
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
}

function printErrorsOnly(message) {
  message.handled = message.logLevel !== "error";
}

const configs = publishedPackages.flatMap((library) =>
  entriesOf(library)
    .filter((entry) => entry.isPublic)
    .map((entry) => configOf(library, entry)),
);

// One program for all, since the libraries share most of their types.
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.slice(1).map((config) => config.mainEntryPointFilePath),
});

for (const config of configs) {
  if (update) mkdirSync(config.reportFolder, { recursive: true });
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    messageCallback: printErrorsOnly,
  });
  if (errorCount > 0) process.exitCode = 1;
  if (!apiReportChanged) continue;

  const report = relative(root, join(config.reportFolder, config.reportConfigs[0].fileName));
  if (update) {
    console.log(`Updated ${report}`);
  } else {
    console.error(`${report} is out of date. Run "pnpm run api:update", and review the change.`);
    process.exitCode = 1;
  }
}

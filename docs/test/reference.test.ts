// The pages of docs/reference are made from the declarations of the parameters.
import { fileURLToPath } from "node:url";
import * as core from "@foresail/core";
import { idOf, NumberRange } from "@foresail/core/internal";
import * as estimators from "@foresail/estimators";
import * as features from "@foresail/features";
import * as regression from "@foresail/regression";
import * as transformers from "@foresail/transformers";
import { describe, expect, test } from "vitest";
import { commentsOf } from "./parameter-comments.js";

const PACKAGES = Object.entries({
  core,
  estimators,
  features,
  regression,
  transformers,
});

const comments = commentsOf(
  PACKAGES.map(([name]) =>
    fileURLToPath(new URL(`../../packages/${name}/src/index.ts`, import.meta.url)),
  ),
);

const LONGEST_DEFAULT = 20;

const cell = (text: string) => text.replaceAll("|", "\\|");

function spell(value: unknown): string {
  if (value instanceof core.Component) return `\`${idOf(value.constructor)}\``;
  if (Array.isArray(value) && value.length > LONGEST_DEFAULT) return `${value.length} values`;
  if (value instanceof NumberRange)
    return `${value.low} to ${value.high}${value.log ? ", log" : ""}`;
  return `\`${typeof value === "number" ? value : JSON.stringify(value)}\``;
}

function rowOf(name: string, { expects, settings }, meaning: string): string {
  const { createDefault, tuning } = settings;
  const tuned = tuning === undefined ? "" : [tuning].flat().map(spell).join(", ");
  const cells = [
    `\`${name}\``,
    meaning,
    expects,
    createDefault ? spell(createDefault()) : "required",
    tuned,
  ];
  return `| ${cells.map(cell).join(" | ")} |`;
}

function sectionOf(name: string, declaration: object, { summary, params }): string {
  const rows = Object.entries(declaration).map(([key, param]) =>
    rowOf(key, param, params.get(key) ?? ""),
  );
  const table = [
    "| Parameter | Meaning | Takes | Default | Tuned over |",
    "|---|---|---|---|---|",
    ...rows,
  ];
  return [
    `## ${name}`,
    summary,
    rows.length > 0 ? table.join("\n") : "It has no parameters of its own.",
  ].join("\n\n");
}

/** A class's parameters, without those that every forecaster has, which Forecaster lists once. */
function declarationOf(type): object | undefined {
  if (type.prototype instanceof core.Forecaster) return type.params;
  return type.params || type.commonParams ? { ...type.commonParams, ...type.params } : undefined;
}

describe.for(PACKAGES.map((entry, index) => [...entry, comments[index]]))(
  "%s",
  ([name, exports, classes]) => {
    const steps = [...classes].filter(([step]) => exports[step] && declarationOf(exports[step]));

    test("has an up-to-date reference (vitest --update rewrites it)", async () => {
      const page = [
        `# Parameters in @foresail/${name}`,
        "This page is made from the declarations in the source. Every forecaster also has the " +
          "parameters of [Forecaster](core.md#forecaster).",
        ...steps.map(([step, texts]) => sectionOf(step, declarationOf(exports[step]), texts)),
      ];
      await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot(`../reference/${name}.md`);
    });

    test("says what each step and parameter is for", () => {
      const silent = steps.flatMap(([step, { summary, params }]) => [
        ...(summary ? [] : [step]),
        ...Object.keys(declarationOf(exports[step]))
          .filter((key) => !params.has(key))
          .map((key) => `${step}.${key}`),
      ]);
      expect(silent).toEqual([]);
    });
  },
);

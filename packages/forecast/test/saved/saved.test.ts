import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Component, ForesailError, getLimits, load, Registry, save } from "@foresail/core";
import { idOf, schemaOfType } from "@foresail/core/internal";
import { Silverkite } from "@foresail/estimators";
import { builtInEntries } from "@foresail/forecast";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mangled, withKeys } from "../../../core/test/documents.js";
import { CASES } from "./cases.mjs";
import { entries, fit, resultsOf } from "./usage.mjs";

/** Engines may differ in the last digits of sin, exp and pow. */
const TOLERANCE = 1e-9;

const folder = new URL("fixtures/", import.meta.url);
const fixtures = readdirSync(folder).map((file) => {
  const [unfitted, fitted, record] = readFileSync(new URL(file, folder), "utf8").split("\n");
  return { name: file.replace(".jsonl", ""), unfitted, fitted, ...JSON.parse(record) };
});

/** What equals `results` but for the last digits of its numbers. */
function closeTo(results: unknown): unknown {
  return JSON.parse(JSON.stringify(results), (_, value) => {
    if (typeof value !== "number") return value;
    return expect.closeTo(value, -Math.log10(TOLERANCE * Math.max(1, Math.abs(value))));
  });
}

/** Every object at any depth of some JSON texts. */
function objectsIn(texts: string[]): Record<string, unknown>[] {
  const objects: Record<string, unknown>[] = [];
  JSON.parse(`[${texts}]`, (_, value) => {
    if (typeof value === "object" && value !== null) objects.push(value);
    return value;
  });
  return objects;
}

describe.each(fixtures)("the fixture $name", ({ unfitted, fitted, usage, results }) => {
  test("gives the results that it gave when it was saved", () => {
    expect(resultsOf(load(fitted, entries), usage)).toEqual(closeTo(results));
  });

  test("gives the same once a database has reordered its keys", () => {
    const reordered = withKeys(JSON.parse(fitted), (keys) => keys.reverse());
    expect(resultsOf(load(reordered, entries), usage)).toEqual(closeTo(results));
  });

  // A fit may improve from one version to the next, so its numbers are not held to the old ones.
  test("opens unfitted, and can then be fitted", () => {
    const model = load(unfitted, entries);
    expect(model.isFitted).toBe(false);
    expect(Object.keys(resultsOf(fit(model, usage), usage))).toEqual(Object.keys(results));
  });
});

describe("the fixtures cover", () => {
  const remedy = "Add a case to cases.mjs if there is none, and run add-fixtures.mjs";
  const objects = objectsIn(fixtures.flatMap(({ unfitted, fitted }) => [unfitted, fitted]));
  const lacking = (wanted: string[], found: unknown[]) =>
    wanted.filter((name) => !found.includes(name));

  test("every case", () => {
    const [cases, saved] = [CASES, fixtures].map((list) => list.map(({ name }) => name));
    expect(lacking(cases, saved), remedy).toEqual([]);
  });

  test.each([
    ["fitted", true],
    ["unfitted", false],
  ])("every built-in class, %s", (_, isFitted) => {
    const classes = [...new Registry(builtInEntries)].filter((each) => typeof each === "function");
    const steps = objects.filter((each) => each.$ === "step" && "state" in each === isFitted);
    expect(
      lacking(
        classes.map(idOf),
        steps.map(({ id }) => id),
      ),
      remedy,
    ).toEqual([]);
  });

  test("every fit algorithm", () => {
    const schema = schemaOfType(Silverkite.params.fitAlgorithmDict.type);
    const algorithms = objectsIn([JSON.stringify(schema)])
      .map(({ fitAlgorithm }) => fitAlgorithm as { const?: string; enum?: string[] } | undefined)
      .flatMap((choice) => choice?.enum ?? choice?.const ?? []);
    expect(algorithms).toContain("ridge");
    expect(
      lacking(
        algorithms,
        objects.map(({ fitAlgorithm }) => fitAlgorithm),
      ),
      remedy,
    ).toEqual([]);
  });
});

test.each(["Pacific/Kiritimati", "America/St_Johns"])(
  "a process whose clock is in %s gets identical results from every model, saved fitted or not",
  (TZ) => {
    const models = CASES.map(({ create, series, outputs }) => {
      const usage = { series, outputs };
      const model = fit(create(), usage);
      const results = JSON.parse(JSON.stringify(resultsOf(model, usage)));
      return { sent: { unfitted: save(create()), fitted: save(model), usage }, results };
    });
    const script = fileURLToPath(new URL("other-process.mjs", import.meta.url));
    const output = execFileSync(process.execPath, [script], {
      input: JSON.stringify(models.map(({ sent }) => sent)),
      env: { ...process.env, TZ },
      encoding: "utf8",
    });
    expect(JSON.parse(output)).toEqual(
      models.map(({ results }) => ({ asSaved: results, fittedHere: results })),
    );
  },
);

test("a mangled fixture gives a ForesailError or a model, and nothing else", () => {
  const documents = fc.oneof(...fixtures.map(({ fitted }) => mangled(fitted)));
  const property = fc.property(documents, (document) => {
    try {
      return load(document, entries) instanceof Component;
    } catch (error) {
      return error instanceof ForesailError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the standard pipeline nests less than a third as deep as the limit allows", () => {
  const { create, ...usage } = CASES.find(({ name }) => name === "standard-pipeline");
  const depthOf = (json: unknown): number =>
    typeof json === "object" && json ? 1 + Math.max(0, ...Object.values(json).map(depthOf)) : 0;
  expect(depthOf(JSON.parse(save(fit(create(), usage))))).toBeLessThan(getLimits().nesting / 3);
});

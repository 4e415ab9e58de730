import { Frame, Panel, PerSeries } from "@foresail/core";
import { Naive, Zoo } from "@foresail/estimators";
import { runForecast, runPanelForecast } from "@foresail/forecast";
import { reportForecast, reportPanel, reportZoo } from "@foresail/plot";
import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { daily, day, TAG, valueAt } from "./series.js";

const descendants = (node) => (node.childNodes ?? []).flatMap((x) => [x, ...descendants(x)]);
const textOf = (node) => descendants(node).flatMap(({ value }) => value ?? []);

/** Parses a page as a browser does, and checks that it could neither run nor fetch anything. */
function readPage(html: string) {
  const errors = [];
  const nodes = descendants(parse(html, { onParseError: (error) => errors.push(error) }));
  const all = (tag: string) => nodes.filter(({ tagName }) => tagName === tag);
  expect(errors).toEqual([]);
  expect(html).not.toMatch(/NaN|Infinity|undefined|url\(|@import/);
  expect(["script", "img", "link"].flatMap(all)).toEqual([]);
  const texts = (tag: string) => all(tag).map((node) => textOf(node).join(" "));
  return { texts, cards: texts("dd"), text: texts("main")[0], rows: all("tr").map(textOf) };
}

describe("reportForecast", async () => {
  const result = await runForecast(daily(120), { forecastHorizon: 7, coverage: 0.9 });

  test("leads with the forecast, its backtest beside seasonal naive, and the coverage", () => {
    const { cards, texts, rows } = readPage(reportForecast(result));
    const { test: own, baseline } = result.backtest;
    const saving = Math.round(100 * (1 - own.MAE / baseline.MAE));
    expect(texts("h1")).toEqual(["Forecast of sales"]);
    expect(cards[1]).toContain(`${saving}% less error average miss ${own.MAE.toFixed(3)}`);
    expect(cards[2]).toContain(`${Math.round(100 * own.Coverage)}%`);
    expect(texts("h2")[0]).toBe("How far to trust it");
    const { ts, forecast, lower, upper } = result.forecast.toRows()[0];
    expect(rows).toContainEqual([ts, ...[forecast, lower, upper].map((x) => x.toFixed(1))]);
  });

  test("says that the backtest knew the regressors, if there are any", async () => {
    const rows = daily(127).map((row, t) => ({
      ...row,
      sales: t < 120 ? row.sales : null,
      price: t % 5,
    }));
    const config = { forecastHorizon: 7, metadataParam: { valueCol: "sales" } };
    const pageOf = async (more) =>
      readPage(reportForecast(await runForecast(rows, { ...config, ...more })));
    expect((await pageOf({ regressors: ["price"] })).text).toContain("the regressors' true values");
    expect((await pageOf({})).text).toContain("from the earlier rows alone");
  });

  test("gives the default model's reasons", () => {
    const { reasons } = result.pipeline.step("estimator").summary();
    expect(readPage(reportForecast(result)).texts("li")).toEqual(reasons);
  });

  test("says so when seasonal naive did better, or the interval held too little", () => {
    const backtest = { ...result.backtest, test: { MAE: 3, Coverage: 0.5 }, baseline: { MAE: 2 } };
    const { cards, text } = readPage(reportForecast({ ...result, backtest }));
    expect(cards[1]).toContain("50% more error");
    expect(text).toContain("treat the forecast with care");
    expect(text).toContain("held 50%. Allow for more");
  });

  test("claims nothing for a forecast with no backtest and no interval", () => {
    const forecast = new Naive().fit(daily(9)).predict({ horizon: 1 });
    const { cards, text } = readPage(reportForecast({ forecast }));
    expect(cards).toEqual([expect.any(String), expect.stringContaining("Not tested")]);
    expect(text).toMatch(/no backtest.*no interval/s);
  });

  test("a constant series ties with seasonal naive", async () => {
    const flat = await runForecast(daily(60, () => 0));
    expect(readPage(reportForecast(flat)).cards[1]).toContain("Same error");
  });

  test("shows the choice among candidates, and Silverkite's changepoints", async () => {
    const run = await runForecast(
      daily(1000, (t) => 50 + Math.abs(t - 500) + Math.sin(t * t)),
      { modelTemplate: ["SILVERKITE", "NAIVE"], forecastHorizon: 30 },
    );
    const { text } = readPage(reportForecast(run));
    expect(text).toMatch(/Changepoints of sales.*2 candidates.*Fold 1/s);
  });

  test("a column, a title and a warning named like a tag stay text", async () => {
    const run = await runForecast(daily(40, valueAt, TAG), { modelTemplate: "NAIVE" });
    const page = readPage(reportForecast({ ...run, warnings: [{ code: "X", message: TAG }] }));
    expect(page.texts("h1")).toEqual([`Forecast of ${TAG}`]);
    expect(page.texts("li")).toEqual([TAG]);
    expect(readPage(reportForecast(run, { title: TAG })).texts("title")).toEqual([TAG]);
  });

  test("stays small with 100,000 rows, and says what a long table leaves out", () => {
    const y = Float64Array.from({ length: 100_000 }, (_, t) => Math.sin(t));
    const history = Frame.from({ ts: Array.from(y, (_, t) => new Date(t * 3_600_000)), y });
    const forecast = new Naive().fit(history).predict({ horizon: 5000, coverage: 0.9 });
    const html = reportForecast({ history, forecast });
    expect(html.length).toBeLessThan(250_000);
    expect(readPage(html).text).toContain("leaves out 4,000 more");
  });
});

describe("reportPanel", () => {
  const shops = (names: string[], rows: number) =>
    names.flatMap((shop, size) =>
      daily(rows, (t) => (size + 1) * valueAt(t)).map((row) => ({ shop, ...row })),
    );
  const config = { modelTemplate: "NAIVE", forecastHorizon: 7, metadataParam: { groupBy: "shop" } };

  test("counts the series that beat seasonal naive, and lists them and the failures", async () => {
    const steps = daily(60, (t) => t).map((row) => ({ shop: "steady", ...row }));
    const weekly = daily(60, (t) => 500 + (t % 7)).map((row) => ({ shop: TAG, ...row }));
    const rows = [...steps, ...weekly, { shop: "new", ts: day(0), sales: 1 }];
    const result = await runPanelForecast(rows, config);
    const page = readPage(reportPanel(result));
    expect(page.cards[0]).toContain("1 of 2");
    // On a slope of 1, the last value misses by 1 to 7, and last week's by 7.
    expect(page.rows[2]).toEqual(["steady", "59.00", "4.00", "43% less"]);
    expect([page.rows[1][0], page.rows[1][3]]).toEqual([TAG, "Far more"]);
    expect(page.texts("li")[0]).toMatch(/^new: /);
  });

  test("stays small with 1,000 series, and draws the largest", () => {
    const names = Array.from({ length: 1000 }, (_, index) => `shop ${index}`);
    const history = Panel.from(shops(names, 20), { groupBy: "shop" });
    const forecast = new PerSeries({ forecaster: new Naive() })
      .fit(history)
      .predict({ horizon: 7 });
    const html = reportPanel({ forecast, history });
    const { texts, rows } = readPage(html);
    expect(html.length).toBeLessThan(200_000);
    expect(texts("svg")).toHaveLength(6);
    expect(texts("svg")[0]).toMatch(/^shop 999 /);
    expect(rows).toHaveLength(1001);
  });
});

describe("reportZoo", () => {
  const configuration = { predictionTo: { baseUnit: "Sample", value: 3 } } as const;
  function pageOf(rows, data = {}) {
    const zoo = new Zoo({ configuration, data });
    const result = zoo.build(rows);
    return { result, ...readPage(reportZoo(result, zoo.summary())) };
  }

  test("warns that a backtest on the training rows flatters", () => {
    expect(pageOf(daily(200)).text).toContain("rows that the zoo learned from");
  });

  test("has the zoo's own error and coverage out of sample", () => {
    const outOfSampleRows = { baseUnit: "Day", value: 30 };
    const { result, cards, text } = pageOf(daily(200), { outOfSampleRows });
    const { mae, coverage } = result.accuracies.all.outOfSample;
    expect(text).toContain("kept out of its training");
    expect(cards[1]).toContain(`average miss ${mae.toFixed(3)}`);
    expect(cards[2]).toContain(`${Math.round(100 * coverage)}%`);
  });

  test.for([
    ["hours", (t: number) => new Date(t * 3_600_000), "24.00"],
    ["days", day, "7.000"],
    ["weeks", (t: number) => day(7 * t), "52.00"],
    ["months", (t: number) => new Date(Date.UTC(2000, t, 1)), "12.00"],
  ] as const)("on a slope of 1 in %s, seasonal naive misses by a cycle", ([, timeAt, cycle]) => {
    const rows = Array.from({ length: 300 }, (_, t) => ({ ts: timeAt(t), y: t }));
    expect(pageOf(rows).cards[1]).toContain(`against ${cycle}`);
  });

  test("lists the series of a panel", () => {
    const rows = ["north", TAG].flatMap((shop) => daily(100).map((row) => ({ ...row, shop })));
    const page = pageOf(rows, { groupKeys: ["shop"] });
    expect(page.rows.map(([name]) => name).sort()).toEqual([TAG, "Series", "north"]);
  });
});

test("each report refuses the result of another", async () => {
  const one = await runForecast(daily(30), { modelTemplate: "NAIVE" });
  expect(() => reportPanel(one)).toThrow(/many series.*reportForecast/);
  expect(() => reportZoo(one)).toThrow(/zoo\.summary/);
  expect(() => reportForecast({})).toThrow(/one series/);
  expect(() => reportForecast(one, { titel: "x" })).toThrow(/no option "titel"/);
});

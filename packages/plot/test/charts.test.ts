import { Auto } from "@foresail/auto";
import { Frame } from "@foresail/core";
import { Naive, Prophet, SeasonalNaive, Theta, Zoo } from "@foresail/estimators";
import { runForecast } from "@foresail/forecast";
import { backtest, GridSearch, RollingSplit } from "@foresail/model-selection";
import {
  plotBacktest,
  plotChangepoints,
  plotComponents,
  plotFolds,
  plotForecast,
  plotImportances,
  plotLeaderboard,
  plotProgress,
  plotResiduals,
} from "@foresail/plot";
import { describe, expect, test } from "vitest";
import { near, readSvg } from "./read-svg.js";
import { daily, day, TAG, valueAt } from "./series.js";

const history = Frame.from(daily(120));
const result = await runForecast(history, { forecastHorizon: 7, coverage: 0.9 });

function chartOf(frame: Frame, horizon = 3, options = {}) {
  const forecast = new Naive().fit(frame).predict({ horizon, coverage: 0.8 });
  return plotForecast({ history: frame, forecast }, options);
}

describe("plotForecast", () => {
  test("puts the history, the forecast and its bounds where the axis says", () => {
    const { root, texts, valuesOf } = readSvg(plotForecast(result));
    const { values, lower, upper } = result.forecast;
    expect(root.namespaceURI).toBe("http://www.w3.org/2000/svg");
    expect(texts).toContain("Forecast of sales");
    expect(valuesOf("History")).toEqual(near(history.targetValues().slice(-60)));
    expect(valuesOf("Forecast")).toEqual(near(values));
    expect(valuesOf("90% interval")).toEqual(near([...upper, ...lower.toReversed()]));
  });

  test("takes a bare forecast, a width, a title and the rows of history", () => {
    const bare = readSvg(plotForecast(result.forecast, { width: 300, title: "Next week" }));
    expect(bare.root.getAttribute("width")).toBe("300");
    expect(bare.texts[0]).toBe("Next week");
    expect(bare.named("History")).toEqual([]);
    const short = readSvg(plotForecast(result, { historyRows: 5, title: "" }));
    expect(short.pointsOf("History")).toHaveLength(5);
    expect(short.texts).not.toContain("Forecast of sales");
  });

  test("thins 100,000 rows to two points a pixel, and keeps every spike", () => {
    const y = Float64Array.from({ length: 100_000 }, (_, t) => Math.sin(t));
    [y[31_415], y[77_777]] = [50, -30];
    const ts = Array.from(y, (_, t) => new Date(t * 3_600_000));
    const svg = chartOf(Frame.from({ ts, y }), 3, { historyRows: Infinity });
    const drawn = readSvg(svg).valuesOf("History");
    expect(drawn.length).toBeLessThanOrEqual(2 * 720);
    expect([Math.min(...drawn), Math.max(...drawn)]).toEqual(near([-30, 50]));
    expect(svg.length).toBeLessThan(25_000);
  });

  test("leaves a gap where values are missing", () => {
    const frame = Frame.from(daily(40).toSpliced(20, 3));
    expect(readSvg(chartOf(frame)).pathOf("History").match(/M/g)).toHaveLength(2);
  });

  test("labels time by the series' own clock", () => {
    const rows = Array.from({ length: 8 }, (_, hour) => ({
      ts: `2024-03-05T${10 + hour}:00`,
      y: hour,
    }));
    const { texts } = readSvg(chartOf(Frame.from(rows, { timeZone: "Asia/Tokyo" }), 1));
    expect(texts).toEqual(expect.arrayContaining(["10:00", "5 Mar 2024", "18:00"]));
  });

  test.for([240, 350, 800])("no labels of time overlap at a width of %i", (width) => {
    for (const rows of [3, 10, 45, 120, 400, 3000]) {
      const svg = chartOf(Frame.from(daily(rows)), 1, { width, historyRows: Infinity });
      const ticks = readSvg(svg)
        .all("text")
        .filter((text) => text.getAttribute("text-anchor") === "middle")
        .filter((text) => text.getAttribute("y") === "17");
      expect(ticks.length).toBeGreaterThan(0);
      for (const [before, tick] of ticks.slice(1).entries()) {
        const apart = Number(tick.getAttribute("x")) - Number(ticks[before].getAttribute("x"));
        expect(apart).toBeGreaterThan(7 * tick.textContent.length);
      }
    }
  });

  test.for([
    ["zeros", () => 0, "0"],
    ["a constant", () => 5, "5"],
    ["billions", (t: number) => 1e9 * t, "10B"],
    ["tiny values", (t: number) => 1e-9 * t, "1E-8"],
  ] as const)("has a readable axis for %s", ([, value, tick]) => {
    expect(readSvg(chartOf(Frame.from(daily(20, value)), 1)).texts).toContain(tick);
  });

  test("a name stays text, even with characters that XML forbids", () => {
    const chart = readSvg(chartOf(Frame.from(daily(20, valueAt, `${TAG}\u0001`))));
    expect(chart.texts[0]).toBe(`Forecast of ${TAG}\uFFFD`);
    expect(chart.root.getAttribute("aria-label")).toBe(chart.texts[0]);
    expect(chart.all("img")).toEqual([]);
  });
});

test("plotBacktest and plotResiduals take a run or a bare backtest", () => {
  const bare = backtest(new Naive(), history, { horizon: 7 });
  for (const [input, { actual, forecast }] of [
    [result, result.backtest],
    [bare, bare],
  ] as const) {
    const chart = readSvg(plotBacktest(input));
    expect(chart.valuesOf("Actual")).toEqual(near(actual));
    expect(chart.valuesOf("Forecast")).toEqual(near(forecast.values));
    const residuals = actual.map((value, row) => value - forecast.values[row]);
    expect(readSvg(plotResiduals(input)).dotsOf("Residual")).toEqual(near(residuals, 1));
  }
});

test("plotComponents has a panel for each component", () => {
  const forecast = result.model.predict({ components: true });
  const { texts, pointsOf } = readSvg(plotComponents(forecast));
  expect(forecast.components.names.length).toBeGreaterThan(1);
  for (const name of forecast.components.names) {
    expect(texts).toContain(name);
    expect(pointsOf(name)).toHaveLength(7);
  }
});

test("plotChangepoints marks dates, or Prophet's changepoints, on the history", () => {
  const bent = Frame.from(daily(120, (t) => Math.abs(t - 60) + Math.sin(t * t)));
  const prophet = new Prophet({ changepoints: [day(60)] }).fit(bent);
  for (const changepoints of [[day(60)], prophet.summary().changepoints]) {
    const { named, pointsOf } = readSvg(plotChangepoints({ history: bent, changepoints }));
    const rules = [...named("Change of trend")[0].childNodes];
    expect(rules.map((x) => Number(x.getAttribute("x1")))).toEqual(
      near([pointsOf("History")[60].x]),
    );
  }
});

describe("a grid search", async () => {
  const search = await new GridSearch({
    pipeline: new SeasonalNaive(),
    grids: [{ season: [3, 7, 14] }],
    cv: new RollingSplit({ horizon: 7, maxSplits: 3 }),
  }).fit(history);

  test("plotFolds shows each test after its training, by row or by date", () => {
    for (const [input, tick] of [
      [search, "100"],
      [result, "2023"],
    ] as const) {
      const { named, texts } = readSvg(plotFolds(input));
      const numberOf = (bar, name: string) => Number(bar.getAttribute(name));
      const ends = named("Training").map((bar) => numberOf(bar, "x") + numberOf(bar, "width"));
      expect(ends).toHaveLength(3);
      expect(named("Test").map((bar) => numberOf(bar, "x"))).toEqual(near(ends));
      expect(texts).toContain(tick);
    }
  });

  test("plotLeaderboard names the candidates by their settings, best first", () => {
    const { texts } = readSvg(plotLeaderboard(search));
    expect(texts[1]).toBe("season=7");
    expect(Number(texts[2])).toBeCloseTo(search.best.meanTest.MAPE, 2);
    expect(texts).toHaveLength(7);
  });

  test("plotLeaderboard rounds a drawn setting", () => {
    const alphas = [0.041738875219733525, 12345, 0.5];
    const candidates = search.candidates.map((each, i) => ({
      ...each,
      params: { alpha: alphas[i] },
    }));
    const { texts } = readSvg(plotLeaderboard({ ...search, candidates }));
    expect(texts).toEqual(expect.arrayContaining(["alpha=0.04174", "alpha=12345"]));
  });
});

test("a study has a leaderboard, and progress that ends at its winner", async () => {
  const pool = { naive: new Naive(), [TAG]: new SeasonalNaive(), theta: new Theta() };
  const study = await new Auto({ horizon: 7, pool }).fit(history);
  const { texts } = readSvg(plotLeaderboard(study));
  expect([texts[1], texts[3], texts[5]]).toEqual(study.leaderboard.map(({ name }) => name));
  const progress = readSvg(plotProgress(study));
  expect(progress.dotsOf("Trial")).toEqual(near(study.trials.map(({ score }) => score)));
  expect(progress.valuesOf("Best so far").at(-1)).toBeCloseTo(study.best.score, 1);
});

test("plotProgress follows a metric that rises, past failures and a wild trial", () => {
  const trials = [0.5, null, 0.7, -900, 0.6, 0.9].map((score) => ({ score }));
  const leaderboard = [{ name: "a", number: 5, params: {}, score: 0.9 }];
  const chart = readSvg(plotProgress({ objective: "R2_mean", trials, leaderboard }));
  expect(chart.valuesOf("Best so far")).toEqual(near([0.5, 0.5, 0.7, 0.7, 0.7, 0.9], 2));
  expect(chart.texts).toContain("Trial (1 off the scale)");
});

test("plotImportances ranks a zoo's columns, or one model's terms", () => {
  const price = (t: number) => Math.sin(t * t);
  const rows = Array.from({ length: 201 }, (_, t) => ({
    ts: day(t),
    sales: t < 200 ? 50 + 9 * price(t) : null,
    price: price(t),
  }));
  const zoo = new Zoo();
  zoo.build(rows);
  expect(readSvg(plotImportances(zoo.summary())).texts.slice(1, 3)).toEqual(["price", "100%"]);
  const [model] = zoo.summary().models;
  expect(readSvg(plotImportances(model)).texts[1]).toBe(model.terms[0].term);
});

test.for([
  [() => plotForecast(undefined), /needs a forecast/],
  [() => plotForecast(result.forecast.toRows()), /as predict returns it/],
  [() => plotForecast({ ...result, history: daily(9) }), /Frame\.from/],
  [() => plotForecast(result, { widht: 300 }), /no option "widht".*width/],
  [() => plotForecast(result, { width: 10 }), /width.*240/],
  [() => plotForecast(result, { historyRows: -1 }), /historyRows/],
  [() => plotBacktest({ ...result, backtest: null }), /held back no rows/],
  [() => plotResiduals({ ...result.backtest, actual: new Float64Array(2) }), /got 2 for 7/],
  [() => plotComponents(result.forecast), /components: true/],
  [() => plotChangepoints({ history, changepoints: ["soon"] }), /not a time/],
  [() => plotFolds({ cv: null }), /not cross-validated/],
  [() => plotFolds({ ...result, history: history.slice(0, 9) }), /cut from/],
  [() => plotLeaderboard({ cv: null }), /result of a search/],
  [() => plotProgress(result.cv), /Auto or Tune/],
  [() => plotImportances(result), /zoo\.summary/],
] as const)("bad input %# is refused with the remedy", ([draw, message]) => {
  expect(draw).toThrow(message);
});

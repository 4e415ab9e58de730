import { readFileSync } from "node:fs";
import { loadForecaster, save } from "@foresail/core";
import { builtInEntries, runForecast } from "@foresail/forecast";
import { readCsv, writeCsv, writeTable } from "@foresail/io";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksChromium } from "../../../test/servers/programs.js";
import {
  choose,
  download,
  enter,
  setParam,
  settled,
  startPlayground,
  textOf,
  upload,
} from "./playground.js";
import { runScript } from "./run-script.js";

const weather = readCsv(
  readFileSync(new URL("../node_modules/vega-datasets/data/seattle-weather.csv", import.meta.url)),
).columns;

const sales = Array.from({ length: 56 }, (_, day) => ({
  day: new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10),
  sales: 100 + day + 10 * (day % 7) + ((day * day) % 11),
}));
const salesCsv = writeCsv(sales);

/** Another JavaScript engine may differ in the last digits. */
function expectSameForecast(actualCsv: string, expectedCsv: string, decimals = 9) {
  const { ts, ...numbers } = readCsv(expectedCsv).columns;
  const actual = readCsv(actualCsv).columns;
  expect(Object.keys(actual)).toEqual(["ts", ...Object.keys(numbers)]);
  expect(actual.ts).toEqual(ts);
  for (const [name, values] of Object.entries(numbers)) {
    const expected = Array.from(values, (value) => expect.closeTo(value, decimals));
    expect(Array.from(actual[name])).toEqual(expected);
  }
}

describe.skipIf(lacksChromium)("the playground", () => {
  let playground: Awaited<ReturnType<typeof startPlayground>>;
  beforeAll(async () => {
    playground = await startPlayground();
  });
  afterAll(() => playground?.stop());

  test("opens on a sample with the library's default forecast, its reasons and its backtest", async () => {
    const page = await playground.open({ timezoneId: "Pacific/Auckland" });
    const config = { coverage: 0.9, metadataParam: { valueCol: "temp_max" } };
    const { forecast, pipeline, backtest } = await runForecast(weather, config);
    await settled(page);

    expectSameForecast(await download(page, "Forecast"), writeCsv(forecast.toRows()));
    expect(await page.locator("#reasons li").allTextContents()).toEqual(
      pipeline.step("estimator").summary().reasons,
    );
    const scores = await page.getByRole("row", { name: "MAE" }).locator("td").allTextContents();
    expect(scores).toEqual([backtest.test.MAE.toFixed(3), backtest.baseline.MAE.toFixed(3)]);
    expect(await textOf(page, "#shown")).toMatch(/to 2016-01-30$/);

    const saved = loadForecaster(await download(page, "Model"), builtInEntries);
    expectSameForecast(writeCsv(saved.predict().toRows()), writeCsv(forecast.toRows()));

    await choose(page, "Sample", "US employment, monthly");
    await page.getByText("12 steps ahead, from 120 rows").waitFor();
  });

  test("lets neither the page nor its worker connect anywhere, even to its own server", async () => {
    const page = await playground.open();
    await upload(page, "sales.csv", salesCsv);
    const tryToFetch = (url) => fetch(url).then(String, () => "refused");
    expect(await page.evaluate(tryToFetch, playground.url)).toBe("refused");
    expect(await page.workers().at(-1).evaluate(tryToFetch, playground.url)).toBe("refused");
  });

  test("gives the same numbers as Node from a model that Node saved", async () => {
    const page = await playground.open();
    for (const modelTemplate of ["SILVERKITE", "AUTO"] as const) {
      const config = { modelTemplate, coverage: 0.8, forecastHorizon: 7 };
      const { model, forecast } = await runForecast(sales, config);
      await upload(page, "model.json", save(model));
      expectSameForecast(await download(page, "Forecast"), writeCsv(forecast.toRows()));
    }
    await enter(page, "Horizon", "3");
    const files = { "model.json": await download(page, "Model") };
    const printed = await runScript(await download(page, "TypeScript"), files);
    expect(readCsv(printed).columns.ts).toHaveLength(3);
    expectSameForecast(await download(page, "Forecast"), printed);

    await upload(page, "model.json", files["model.json"].slice(0, 1000));
    expect(await textOf(page, "#failure")).toContain("cut short");
  });

  test("keeps a name like an HTML tag as text, in the page and in a script that gives the same forecast", async () => {
    const page = await playground.open();
    const name = `<img src=x onerror="alert('\\')">`;
    const fileName = '<b>"sales".csv';
    const csv = writeCsv(sales.map(({ day, sales }) => ({ day, [name]: sales, "<i>": 1 })));
    await upload(page, fileName, csv);
    expect(await textOf(page, "#failure")).toContain("<i>");
    expect(await page.locator("img, b, i").count()).toBe(0);

    await choose(page, "Value column", name);
    await enter(page, "Horizon", "5");
    await setParam(page, "estimator__seasons", "[7]");
    await setParam(page, "input__response__outlier__zCutoff", "1.5");
    expect(await textOf(page, "#chart")).toContain(name);
    expect(await textOf(page, "#source")).toBe(fileName);
    expect(await page.locator("img, b, i").count()).toBe(0);

    const saved = loadForecaster(await download(page, "Model"), builtInEntries);
    expect(saved.getParams()).toMatchObject({
      estimator__horizon: 5,
      estimator__seasons: [7],
      input__response__outlier__zCutoff: 1.5,
    });
    const printed = await runScript(await download(page, "TypeScript"), { [fileName]: csv });
    expectSameForecast(await download(page, "Forecast"), printed);
  });

  test("reads a dropped Parquet file, and fits every model on its list", async () => {
    const page = await playground.open();
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "sales.parquet"));
        return transfer;
      },
      [...(await writeTable(sales, "parquet"))],
    );
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    await enter(page, "Horizon", "2");
    for (const title of await page.locator("[name=modelTemplate] option").allTextContents()) {
      await choose(page, "Model", title);
      expect(await textOf(page, "#failure"), title).toBe("");
      expect(await textOf(page, "#status"), title).toBe("2 steps ahead, from 56 rows");
    }
    await choose(page, "Model", "Naive");
    const { forecast } = readCsv(await download(page, "Forecast")).columns;
    expect([...forecast]).toEqual([sales[55].sales, sales[55].sales]);
  });

  test("shows the library's errors and warnings, and leads to the field that settles them", async () => {
    const page = await playground.open();
    await upload(page, "empty.csv", "");
    expect(await textOf(page, "#failure")).toMatch(/empty/);

    const orders = sales.map(({ day, sales }) => ({ ordered: day, shipped: day, sales }));
    await upload(page, "orders.csv", writeCsv(orders.toSpliced(20, 1)));
    expect(await textOf(page, "#failure")).toContain("Say which column is the time.");
    expect(await page.getByRole("link", { name: "Forecast" }).isVisible()).toBe(false);
    await page.getByRole("button", { name: "Go to “Time column”" }).click();
    expect(await page.locator(":focus[aria-invalid]").getAttribute("name")).toBe("time");
    await choose(page, "Time column", "shipped");
    expect(await textOf(page, "#warnings")).toContain("2024-01-21");
    expect(await page.locator("[aria-invalid]").count()).toBe(0);

    await setParam(page, "estimator__powr", "1");
    expect(await textOf(page, "#failure")).toMatch(/Did you mean.*power/);
    await page.getByRole("button", { name: "Remove estimator__powr" }).click();
    await enter(page, "Horizon", "soon");
    expect(await textOf(page, "#failure")).toContain('"soon"');

    await upload(page, "sales.csv", salesCsv.replace(",100\n", ",closed\n"));
    expect(await textOf(page, "#failure")).toContain("closed");
    await choose(page, "Words among numbers", "Are missing values");
    expect(await textOf(page, "#failure")).toBe("");
  });

  test("cancels a search, runs it again, and forecasts with the winner as its script does", async () => {
    const page = await playground.open();
    await upload(page, "sales.csv", salesCsv);
    await enter(page, "Horizon", "2");
    // Cancelling from inside the page, at the first progress, leaves the search no time to end.
    const progress = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const status = document.getElementById("search-status");
          const observer = new MutationObserver(() => {
            if (!status.textContent.startsWith("Tried")) return;
            observer.disconnect();
            resolve(status.textContent);
            document.getElementById("search").click();
          });
          observer.observe(status, { childList: true });
          document.getElementById("search").click();
        }),
    );
    expect(progress).toMatch(/^Tried \d+ of \d+\./);
    expect(await textOf(page, "#search-status")).toBe("Cancelled.");
    expect(await textOf(page, "#leaderboard")).toBe("");

    await page.getByRole("button", { name: "Search" }).click();
    const best = await page.locator("#leaderboard tbody th").first().innerText();
    await settled(page);
    expect(await textOf(page, "[name=modelTemplate] :checked")).toBe(`Winner: ${best}`);
    await setParam(page, "input__response__outlier__zCutoff", "1.5");
    const code = await download(page, "TypeScript");
    const printed = await runScript(code, { "sales.csv": salesCsv });
    // The winner may be fitted by an optimiser, as ARIMA is, which magnifies that difference.
    expectSameForecast(await download(page, "Forecast"), printed, 3);

    await enter(page, "Horizon", "3");
    expect(await textOf(page, "[name=modelTemplate] :checked")).toBe("Automatic");
    expect(await textOf(page, "#leaderboard")).toBe("");
  });

  test("works by keyboard alone, and zooms by dragging too", async () => {
    const page = await playground.open();
    await upload(page, "sales.csv", salesCsv);
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 30; presses++) {
        await page.keyboard.press("Tab");
        if (await page.locator(`${selector}:focus`).count()) return;
      }
      throw new Error(`Tab does not reach ${selector}.`);
    };
    await tabTo("[name=horizon]");
    await page.keyboard.type("5\n");
    await settled(page);
    expect(await textOf(page, "#shown")).toBe("2024-01-01 to 2024-03-01");
    await tabTo("#zoom-in");
    await page.keyboard.press("Enter");
    expect(await textOf(page, "#shown")).toBe("2024-01-31 to 2024-03-01");
    await tabTo("#earlier");
    await page.keyboard.press("Space");
    expect(await textOf(page, "#shown")).toBe("2024-01-16 to 2024-02-15");

    await tabTo("#address");
    await page.keyboard.type("estimator__cap");
    expect(await textOf(page, "#param-hint")).toBe("Now null. It takes a number or null.");
    await tabTo("#value");
    await page.keyboard.type("150\n");
    await settled(page);
    expect(await textOf(page, "#numbers tbody tr:last-child td:last-child")).toBe("150.0");
    expect(await textOf(page, "#shown")).toBe("2024-01-16 to 2024-02-15");

    const area = page.locator("#chart .u-over");
    const { width } = await area.boundingBox();
    const [sourcePosition, targetPosition] = [0.25, 0.75].map((at) => ({ x: at * width, y: 50 }));
    await area.hover({ position: { x: width / 2, y: 50 } });
    await page.getByRole("row", { name: /2024-01-31/ }).waitFor();
    expect(await textOf(page, "#chart")).toContain(sales[30].sales.toFixed(1));
    await area.dragTo(area, { sourcePosition, targetPosition });
    expect(await textOf(page, "#shown")).toBe("2024-01-24 to 2024-02-07");
  });

  test("fits a phone's width, and follows the colour scheme, chart included", async () => {
    const viewport = { width: 320, height: 640 };
    const page = await playground.open({ viewport, colorScheme: "dark" });
    await upload(page, `${"long".repeat(30)}.csv`, salesCsv.replace("sales", "wide".repeat(30)));
    await page.getByText("How to read the file").click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

    const colours = () =>
      page.evaluate(() => [
        getComputedStyle(document.body).backgroundColor,
        document.querySelector("canvas").toDataURL(),
      ]);
    const [darkPage, darkChart] = await colours();
    expect(darkPage).toBe("rgb(15, 20, 27)");
    await page.emulateMedia({ colorScheme: "light" });
    await page.waitForFunction(
      (before) => document.querySelector("canvas").toDataURL() !== before,
      darkChart,
    );
    expect((await colours())[0]).toBe("rgb(243, 245, 248)");
  });
});

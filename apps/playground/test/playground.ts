// The built page in Chromium, and what a user does with it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { expect, onTestFinished } from "vitest";
import { findProgram } from "../../../test/servers/programs.js";

export async function startPlayground() {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
  const url = server.resolvedUrls.local[0];
  const browser = await chromium.launch({ executablePath: findProgram("chromium") });

  /** A fresh tab. Its test fails if the page throws, or asks anything of another origin. */
  async function open(options: BrowserContextOptions = {}) {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(100_000);
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      if (!request.url().replace("blob:", "").startsWith(url)) faults.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    // The first sample is named once the page is ready for input.
    await page.getByText("by way of vega-datasets").waitFor();
    return page;
  }

  async function stop() {
    await browser.close();
    await server.close();
  }
  return { url, open, stop };
}

/** Waits for the forecast, or its failure. A change starts the fit before its event returns. */
export async function settled(page: Page) {
  await page.locator("body:not(.fitting)").waitFor();
}

export async function upload(page: Page, name: string, content: string | Uint8Array) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  await page.getByLabel("choose or drop a file").setInputFiles(file);
  await settled(page);
}

export async function choose(page: Page, name: string, label: string) {
  await page.getByRole("combobox", { name, exact: true }).selectOption({ label });
  await settled(page);
}

export async function enter(page: Page, label: string, text: string) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press("Enter");
  await settled(page);
}

export async function setParam(page: Page, address: string, value: string) {
  await page.getByLabel("Address").fill(address);
  await enter(page, "New value", value);
}

export async function download(page: Page, name: string) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name }).click(),
  ]);
  return readFileSync(await file.path(), "utf8");
}

export const textOf = (page: Page, selector: string) => page.locator(selector).innerText();

import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import { expect } from "vitest";

/** Parses a chart as strict XML, and reads it as a person would: by its labels and its axes. */
export function readSvg(svg: string) {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const onError = (_level: string, message: string) => {
    if (!message.includes("replacement character")) onWarningStopParsing();
  };
  const root = new DOMParser({ onError }).parseFromString(svg, "image/svg+xml").documentElement;
  const all = (tag: string) => [...root.getElementsByTagName(tag)];
  const named = (name: string) => all("*").filter((x) => x.getAttribute("data-name") === name);
  const pathOf = (name: string) => named(name)[0].getAttribute("d");
  const pointsOf = (name: string) =>
    [...pathOf(name).matchAll(/([\d.-]+),([\d.-]+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));

  /** The value at a height, by the first and last grid lines and their labels. */
  const valueAt = (y: number) => {
    const grid = all("line").filter((line) => line.hasAttribute("opacity"));
    const [a, b] = [grid[0], grid.at(-1)].map((line) => ({
      y: Number(line.getAttribute("y1")),
      value: Number(line.nextSibling.textContent.replaceAll(",", "")),
    }));
    return a.value + ((y - a.y) * (b.value - a.value)) / (b.y - a.y);
  };
  const valuesOf = (name: string) => pointsOf(name).map(({ y }) => valueAt(y));
  const dotsOf = (name: string) =>
    [...named(name)[0].childNodes].map((dot) => valueAt(Number(dot.getAttribute("cy"))));
  const texts = all("text").map((text) => text.textContent);
  return { root, all, named, texts, pathOf, pointsOf, valuesOf, dotsOf };
}

export const near = (values: Iterable<number>, digits = 0) =>
  [...values].map((value) => expect.closeTo(value, digits));

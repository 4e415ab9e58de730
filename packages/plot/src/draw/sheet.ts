import { param } from "@foresail/core";
import { checkOptionNames } from "@foresail/core/internal";
import { type Content, element, type Markup } from "../markup.js";
import { GREY } from "./palette.js";
import { FONT_SIZE, label, shorten, textWidth } from "./text.js";

export interface ChartOptions {
  /** In pixels, from 240. The default is 720. */
  readonly width?: number;
  /** Replaces the chart's own heading. An empty one leaves it out. */
  readonly title?: string;
}

/** One entry of a legend. */
export interface Key {
  readonly name: string;
  readonly color: string;
  readonly shape: "line" | "box" | "dot";
  readonly opacity?: number;
}

const USUAL_WIDTH = 720;
const LEAST_WIDTH = 240;
const TITLE_SIZE = 14;
const LINE_HEIGHT = 20;
const SWATCH_WIDTH = 14;
const SWATCH_HEIGHTS = { line: 2, box: 10, dot: 6 };

/** An SVG document that is filled from the top down. */
export class Sheet {
  readonly width: number;
  readonly #name: string;
  readonly #parts: Content[] = [];
  #height = 0;

  constructor(caller: string, usualTitle: string, options: ChartOptions) {
    checkOptionNames(caller, options, ["width", "title"]);
    this.width = param.integer({ min: LEAST_WIDTH }).parse(options.width ?? USUAL_WIDTH, "width");
    const title = param.string().parse(options.title || usualTitle, "title");
    this.#name = title;
    if (options.title !== "") this.heading(title, TITLE_SIZE);
  }

  /** Adds marks whose coordinates count from the top left of their own strip. */
  add(height: number, marks: Content): this {
    this.#parts.push(element("g", { transform: `translate(0 ${this.#height})` }, marks));
    this.#height += height;
    return this;
  }

  heading(text: string, size = FONT_SIZE): this {
    const style = { y: size + 2, "font-size": size, "font-weight": 600 };
    return this.add(size + 8, element("text", style, shorten(text, this.width, size)));
  }

  legend(keys: readonly Key[]): this {
    let [x, y] = [0, 0];
    const entries = keys.map((key) => {
      const width = SWATCH_WIDTH + 5 + textWidth(key.name);
      if (x > 0 && x + width > this.width) [x, y] = [0, y + LINE_HEIGHT];
      const entry = [swatch(key, x, y + 9), label(key.name, x + SWATCH_WIDTH + 5, y + 13)];
      x += width + 10;
      return entry;
    });
    return this.add(y + LINE_HEIGHT, entries);
  }

  toSvg(): string {
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      class: "foresail-chart",
      role: "img",
      "aria-label": this.#name,
      width: this.width,
      height: this.#height,
      viewBox: `0 0 ${this.width} ${this.#height}`,
      "font-family": "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif",
      "font-size": FONT_SIZE,
      fill: GREY,
    };
    return element("svg", attributes, this.#parts).text;
  }
}

function swatch({ shape, color, opacity }: Key, left: number, middle: number): Markup {
  const height = SWATCH_HEIGHTS[shape];
  const width = shape === "dot" ? height : SWATCH_WIDTH;
  const place = { x: left + (SWATCH_WIDTH - width) / 2, y: middle - height / 2, width, height };
  return element("rect", { ...place, rx: shape === "dot" ? 3 : 1, fill: color, opacity });
}

import uPlot from "uplot";
import type { ForecastView } from "../messages.js";
import { byId } from "./dom.js";
import { plotData, plotOptions } from "./plot-options.js";

/** The first view has this many horizons of history, so that the forecast is not a sliver. */
const HORIZONS_SHOWN = 6;
const FEWEST_ROWS_AT_FIRST = 60;
const FEWEST_STEPS = 4;
const HEIGHTS = { least: 240, most: 380 };

/** History, forecast and band. Dragging zooms, and so do the buttons, for keyboards and phones. */
export class Chart {
  readonly #place = byId("chart");
  #plot: uPlot | null = null;
  #view: ForecastView | null = null;
  #labels: readonly string[] = [];
  /** The first and last rows in view. */
  #shown = { first: 0, last: 0 };

  constructor() {
    byId("zoom-in").onclick = () => this.#zoom(1 / 2);
    byId("zoom-out").onclick = () => this.#zoom(2);
    byId("earlier").onclick = () => this.#pan(-1 / 2);
    byId("later").onclick = () => this.#pan(1 / 2);
    byId("show-all").onclick = () => this.#show(0, this.#labels.length);
    new ResizeObserver(() => this.#plot?.setSize(this.#size)).observe(this.#place);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.#rebuild();
  }

  /** Keeps the zoom if the times are the same as before. */
  draw(view: ForecastView): void {
    const labels = [...view.past.labels, ...view.future.labels];
    const isSameSpan = labels.length === this.#labels.length && labels[0] === this.#labels[0];
    this.#labels = labels;
    if (!isSameSpan) {
      const steps = Math.max((HORIZONS_SHOWN + 1) * view.rows.length, FEWEST_ROWS_AT_FIRST);
      this.#shown = { first: labels.length - 1 - steps, last: labels.length - 1 };
    }
    this.#place.ariaLabel = `${view.subject} and its forecast. The numbers follow in a table.`;
    this.#view = view;
    this.#rebuild();
  }

  /** uPlot colours its legend only once, so a change of scheme needs a new plot too. */
  #rebuild(): void {
    if (this.#view === null) return;
    const { first, last } = this.#shown;
    const hooks = { setScale: [(plot: uPlot) => this.#noteShown(plot)] };
    const options = { ...plotOptions(this.#view), ...this.#size, hooks };
    this.#plot?.destroy();
    this.#plot = new uPlot(options, plotData(this.#view), this.#place);
    this.#show(first, last - first);
  }

  get #size(): { width: number; height: number } {
    const width = this.#place.clientWidth;
    return { width, height: Math.min(Math.max(width / 2, HEIGHTS.least), HEIGHTS.most) };
  }

  /** Zooms about the middle, but keeps the end of the forecast in view if it is there. */
  #zoom(factor: number): void {
    const { first, last } = this.#shown;
    const steps = Math.max(Math.round((last - first) * factor), FEWEST_STEPS);
    const isAtEnd = last === this.#labels.length - 1;
    this.#show(isAtEnd ? last - steps : (first + last - steps) / 2, steps);
  }

  #pan(share: number): void {
    const { first, last } = this.#shown;
    this.#show(first + share * (last - first), last - first);
  }

  #show(start: number, steps: number): void {
    if (this.#plot === null) return;
    const [times] = this.#plot.data;
    const span = Math.min(Math.max(steps, FEWEST_STEPS), times.length - 1);
    const first = Math.min(Math.max(Math.round(start), 0), times.length - 1 - span);
    this.#plot.setScale("x", { min: times[first], max: times[first + span] });
  }

  #noteShown(plot: uPlot): void {
    const [first, last] = plot.series[0].idxs ?? [0, 0];
    this.#shown = { first, last };
    byId("shown").textContent = `${this.#labels[first]} to ${this.#labels[last]}`;
  }
}

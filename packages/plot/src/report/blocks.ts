// The pieces of HTML that reports are made of.
import type { ChartOptions } from "../draw/sheet.js";
import { type Content, element, Markup } from "../markup.js";
import { formatCount } from "../numbers.js";

export interface Card {
  readonly name: string;
  readonly figure: string;
  readonly detail: string;
  readonly tone?: "good" | "bad";
}

type Draw = (options: ChartOptions) => string;

const WIDTHS = { wide: 800, narrow: 350 };
const MOST_ITEMS = 20;
const MOST_ROWS = 1000;

export function section(heading: string, ...content: Content[]): Markup {
  return element("section", {}, element("h2", {}, heading), content);
}

export function paragraph(text: string): Markup {
  return element("p", {}, text);
}

export function note(text: string): Markup {
  return element("p", { class: "note" }, text);
}

export function folded(summary: string, content: Content): Markup {
  return element("details", {}, element("summary", {}, summary), content);
}

export function list(items: readonly string[]): Content {
  const shown = items.slice(0, MOST_ITEMS).map((item) => element("li", {}, item));
  return [element("ul", {}, shown), noteOfRest(items.length - shown.length)];
}

/** Only the rows that are shown are given to `cellsOf`. */
export function table<Row>(
  header: readonly string[],
  rows: readonly Row[],
  cellsOf: (row: Row) => readonly Content[],
): Content {
  const names = header.map((name) => element("th", { scope: "col" }, name));
  const lines = rows.slice(0, MOST_ROWS).map((row) => {
    const cells = cellsOf(row).map((cell) => element("td", {}, cell));
    return element("tr", {}, cells);
  });
  const parts = [element("thead", {}, element("tr", {}, names)), element("tbody", {}, lines)];
  return [
    element("div", { class: "scroll" }, element("table", {}, parts)),
    noteOfRest(rows.length - lines.length),
  ];
}

export function cards(all: readonly Card[]): Markup {
  const items = all.map(({ name, figure, detail, tone }) => {
    const value = [element("b", { class: tone }, figure), element("small", {}, detail)];
    return element("div", {}, element("dt", {}, name), element("dd", {}, value));
  });
  return element("dl", { class: "cards" }, items);
}

/** Drawn for each kind of screen, since a wide chart shrunk to a phone cannot be read. */
export function chart(draw: Draw): Markup {
  const forms = Object.entries(WIDTHS).map(([kind, width]) =>
    element("div", { class: kind }, new Markup(draw({ width }))),
  );
  return element("figure", {}, forms);
}

export function gallery(draws: readonly Draw[]): Markup {
  const figures = draws.map((draw) =>
    element("figure", {}, new Markup(draw({ width: WIDTHS.narrow }))),
  );
  return element("div", { class: "gallery" }, figures);
}

function noteOfRest(count: number): Content {
  return count > 0 && note(`This page leaves out ${formatCount(count)} more.`);
}

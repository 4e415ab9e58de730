import { param, type Warning } from "@foresail/core";
import { checkOptionNames, countOf } from "@foresail/core/internal";
import { type Content, element, Markup } from "../markup.js";
import { list, section } from "./blocks.js";
import { STYLE } from "./style.js";

export interface ReportOptions {
  /** Replaces the page's own heading. */
  readonly title?: string;
}

interface Page {
  readonly title: string;
  readonly subtitle: string;
  readonly body: Content;
  readonly warnings: readonly Warning[] | undefined;
}

/** The policy holds the page to its promise: it runs nothing and fetches nothing. */
const META = new Markup(`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`);

export function writePage(caller: string, page: Page, options: ReportOptions): string {
  checkOptionNames(caller, options, ["title"]);
  const title = param.string().parse(options.title || page.title, "title");
  const messages = page.warnings?.map(({ message }) => message) ?? [];
  const pointer = element("a", { href: "#warnings" }, countOf(messages.length, "warning"));
  const subtitle = element("p", {}, page.subtitle, messages.length > 0 && ["\n", pointer]);
  const main = element(
    "main",
    {},
    element("header", {}, element("h1", {}, title), subtitle),
    page.body,
    messages.length > 0 && element("div", { id: "warnings" }, section("Warnings", list(messages))),
  );
  const head = [META, element("title", {}, title), element("style", {}, new Markup(STYLE))];
  const html = element(
    "html",
    { lang: "en" },
    element("head", {}, head),
    element("body", {}, main),
  );
  return `<!doctype html>\n${html.text}\n`;
}

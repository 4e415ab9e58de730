// Text reaches the page only as text nodes, never as markup.
import type { Warning } from "@foresail/core";

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`The page has no element #${id}.`);
  return found as Type;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

/** Each row is headed by its first cell. The table scrolls, by keyboard too, if it lacks room. */
export function table(
  label: string,
  [header, ...rows]: readonly (readonly string[])[],
): HTMLElement {
  const head = element("tr", {}, ...header.map((text) => element("th", { scope: "col" }, text)));
  const body = rows.map(([name, ...cells]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      ...cells.map((text) => element("td", {}, text)),
    ),
  );
  return element(
    "div",
    { className: "scrolling", role: "group", ariaLabel: label, tabIndex: 0 },
    element("table", {}, element("thead", {}, head), element("tbody", {}, ...body)),
  );
}

export function fillList(id: string, sentences: Iterable<string>): void {
  byId(id).replaceChildren(...Array.from(sentences, (text) => element("li", {}, text)));
}

export function listWarnings(id: string, warnings: readonly Warning[]): void {
  fillList(id, new Set(warnings.map(({ message }) => message)));
}

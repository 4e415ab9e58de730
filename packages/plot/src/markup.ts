/** SVG or HTML that is safe to write as it is. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** What can go inside an element. Null and false are nothing. */
export type Content = Markup | string | number | null | false | readonly Content[];

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** XML has no way to write these, and a viewer refuses a whole file for one. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Every string is escaped, so a user's text can never become an element or an attribute. */
export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${write(value)}"`,
  );
  return new Markup(`<${name}${written.join("")}>${write(children)}</${name}>`);
}

function write(content: Content): string {
  if (content === null || content === false) return "";
  if (content instanceof Markup) return content.text;
  if (typeof content === "number") return String(Number(content.toFixed(2)));
  if (typeof content !== "string") return content.map(write).join("");
  return content.replace(/[&<>"]/g, (sign) => ENTITIES[sign]).replace(UNWRITABLE, "\uFFFD");
}

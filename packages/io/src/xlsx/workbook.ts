import { ForesailError } from "@foresail/core";
import type { DateSystem } from "../columns/conventions.js";
import { PackedTexts } from "../sheet/packed-texts.js";
import { builtInFormat, type DateStyle, dateStyleOf } from "./date-styles.js";
import { RichText } from "./rich-text.js";
import { XmlArchive } from "./xml-archive.js";

export interface Tab {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** What the sheets of a workbook share. */
export interface Workbook {
  readonly archive: XmlArchive;
  readonly tabs: readonly Tab[];
  readonly dateSystem: DateSystem;
  readonly strings: PackedTexts;
  /** By the number of a cell's style. */
  readonly dateStyles: readonly (DateStyle | null)[];
}

/** A link from one part of the archive to another. */
interface Link {
  readonly id: string;
  /** Such as `worksheet` or `styles`. */
  readonly kind: string;
  readonly path: string;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const archive = new XmlArchive(bytes);
  const main = pathOf(linksFrom(archive, ""), "officeDocument");
  if (!main?.endsWith(".xml")) throw noWorkbook();

  const links = linksFrom(archive, main);
  const paths = new Map(links.map(({ id, path }) => [id, path]));
  const tabs: Tab[] = [];
  let dateSystem: DateSystem = 1900;
  archive.visit(main, {
    open(element, { name = "", id = "", state = "visible", date1904 }) {
      if (element === "workbookPr" && (date1904 === "1" || date1904 === "true")) dateSystem = 1904;
      const path = element === "sheet" ? paths.get(id) : undefined;
      if (path !== undefined) tabs.push({ name, path, isHidden: state !== "visible" });
    },
  });
  if (tabs.length === 0) throw noWorkbook();
  const strings = readStrings(archive, pathOf(links, "sharedStrings"));
  const dateStyles = readDateStyles(archive, pathOf(links, "styles"));
  return { archive, tabs, dateSystem, strings, dateStyles };
}

function linksFrom(archive: XmlArchive, part: string): Link[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const listing = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(listing)) return links;
  archive.visit(listing, {
    open(element, { Id: id = "", Type: type = "", Target: target = "" }) {
      if (element !== "Relationship") return;
      const path = target.startsWith("/") ? target.slice(1) : folder + target;
      links.push({ id, kind: type.slice(type.lastIndexOf("/") + 1), path });
    },
  });
  return links;
}

function pathOf(links: readonly Link[], kind: string): string | undefined {
  return links.find((link) => link.kind === kind)?.path;
}

function readStrings(archive: XmlArchive, path: string | undefined): PackedTexts {
  const strings = new PackedTexts();
  if (path === undefined || !archive.has(path)) return strings;
  const richText = new RichText();
  archive.visit(path, {
    open: (element) => richText.open(element),
    close(element, text) {
      richText.close(element, text);
      if (element === "si") strings.push(richText.take());
    },
  });
  return strings;
}

function readDateStyles(archive: XmlArchive, path: string | undefined): (DateStyle | null)[] {
  const styles: (DateStyle | null)[] = [];
  if (path === undefined) return styles;
  const custom = new Map<number, string>();
  let isCellStyle = false;
  archive.visit(path, {
    open(element, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (element === "numFmt") custom.set(id, formatCode);
      if (element === "cellXfs") isCellStyle = true;
      if (element === "xf" && isCellStyle) {
        styles.push(dateStyleOf(custom.get(id) ?? builtInFormat(id)));
      }
    },
    close(element) {
      if (element === "cellXfs") isCellStyle = false;
    },
  });
  return styles;
}

function noWorkbook(): ForesailError {
  return new ForesailError(
    "UNSUPPORTED",
    "The file is a zip archive, but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.",
  );
}

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pages, root } from "./pages.js";

const proseOf = (page: string) =>
  readFileSync(join(root, page), "utf8").replaceAll(/^```.*?^```$/gms, "");

/** The links of a page to files of this repository. */
function linksOf(page: string) {
  const targets = Array.from(proseOf(page).matchAll(/\]\(([^)]+)\)/g), ([, target]) => target);
  return targets
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split("#");
      return { target, file: path === "" ? page : join(dirname(page), path), anchor };
    });
}

/** As GitHub makes them of the headings. */
function anchorsOf(page: string) {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function isBroken({ file, anchor }) {
  if (!existsSync(join(root, file))) return true;
  return anchor !== undefined && !anchorsOf(file).includes(anchor);
}

test.for(pages)("the links of %s lead to files and headings that exist", (page) => {
  const broken = linksOf(page).filter(isBroken);
  expect(broken.map(({ target }) => target)).toEqual([]);
});

test("the README links to every page under docs", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  const unlisted = pages.filter((page) => dirname(page) === "docs" && !linked.includes(page));
  expect(unlisted).toEqual([]);
});

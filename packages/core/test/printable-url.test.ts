import { printableUrl } from "@foresail/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["postgres://ann:secret@db:5432/studies", "postgres://ann:***@db:5432/studies"],
  ["postgres://db/studies?password=secret&ssl=1", "postgres://db/studies"],
  ["postgres://db/studies?password=se@cret", "postgres://***"],
  ["postgres://db/studies;password=secret", "postgres://***"],
  ["postgres://ann:secret", "postgres://***"],
  ["redis://:se/cr@et@[::1]:6379/2", "redis://:***@[::1]:6379/2"],
  ["redis://secret@cache", "redis://***@cache"],
  ["redis://cache:6379", "redis://cache:6379"],
  ["ann:secret@db/studies", "***"],
])("%s is printed as %s", (url, printed) => {
  expect(printableUrl(url)).toBe(printed);
});

test("no part of a password is printed, whatever characters it has", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."@:/?#&%= \n[]1a") });
  const property = fc.property(noise, noise, noise, (before, between, after) => {
    const password = `${before}XX${between}XX${after}`;
    expect(printableUrl(`postgres://ann:${password}@db/studies`)).not.toContain("XX");
    expect(printableUrl(`postgres://ann@db/studies?password=${password}`)).not.toContain("XX");
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

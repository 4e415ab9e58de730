import { ForesailError } from "@foresail/core";
import { DateFormat } from "@foresail/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

// The expected times are those of Python's datetime.strptime.
test.for([
  ["%d/%m/%Y", "1/2/2024", "2024-02-01T00:00:00"],
  ["%Y-%d-%m", "2024-01-02", "2024-02-01T00:00:00"],
  ["%Y%m%d%H", "2024013113", "2024-01-31T13:00:00"],
  ["%Y-%m-%d-%H", "2019-08-01-05", "2019-08-01T05:00:00"],
  ["%b %y", "MAR 69", "1969-03-01T00:00:00"],
  ["%A, %d %B %y", "Monday, 5 February 68", "2068-02-05T00:00:00"],
  ["%m/%d/%Y %I:%M %p", "12/31/2023 12:05 AM", "2023-12-31T00:05:00"],
  ["%Y.%j", "2024.366", "2024-12-31T00:00:00"],
  ["%Y-%m-%dT%H:%M:%S.%f%z", "2024-01-31T13:00:09.25+0100", "2024-01-31T13:00:09.25+0100"],
])("%s reads %s", ([pattern, text, iso]) => {
  expect(new DateFormat(pattern).toIso(text)).toBe(iso);
});

test.for([
  ["%d/%m/%Y", "30/02/2024"],
  ["%d.%m.%Y", "01x02x2024"],
  ["%Y.%j", "2023.366"],
])("%s does not read %s", ([pattern, text]) => {
  expect(new DateFormat(pattern).toIso(text)).toBe(null);
});

test.for([
  ["%d/%m", /no year/],
  ["%Y-%U", /%U is not a directive/],
  ["%Y %Y", /twice/],
])("%s is refused", ([pattern, message]) => {
  expect(() => new DateFormat(pattern)).toThrow(message);
});

test("a column's blank cells stay missing, however they are written", () => {
  const cells = ["31/01/2024", null, undefined, "", " "];
  const times = ["2024-01-31T00:00:00", null, null, null, null];
  expect(new DateFormat("%d/%m/%Y").convert("day", cells)).toEqual(times);
});

test("any pattern is either usable or refused with a Foresail error", () => {
  const piece = fc.constantFrom("%Y", "%m", "%b", "%", "(", "[", "\\", "?<a>", " ", "é", "😀", "*");
  fc.assert(
    fc.property(fc.array(piece), fc.string(), (pieces, text) => {
      try {
        new DateFormat(pieces.join("")).toIso(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ForesailError);
      }
    }),
    { seed: 1 },
  );
});

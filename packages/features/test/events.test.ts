import { Frame } from "@foresail/core";
import { Events } from "@foresail/features";
import fc from "fast-check";
import { expect, test } from "vitest";
import { series, valuesOf, zeros } from "./series.js";

function marked(frame, event) {
  const output = new Events({ events: { sale: event } }).fitTransform(frame);
  return output.toRows().flatMap((row) => (row.events_sale === "" ? [] : [row.ts]));
}

test("labels the rows of its dates, with a level for every label whether it occurs or not", () => {
  const sale = { dates: ["2030-01-01", "2024-01-02"], labels: ["later", "winter"] };
  const output = new Events({ events: { sale } }).fitTransform(series("2024-01-01", "D", zeros(3)));
  expect(valuesOf(output, "events_sale")).toEqual(["", "winter", ""]);
  expect(output.column("events_sale").levels).toEqual(["", "later", "winter"]);
});

test("adds a column for each day of the window", () => {
  const block = new Events({
    events: { a: { dates: ["2024-01-02"], daysBefore: 1, daysAfter: 2 } },
  });
  const output = block.fitTransform(series("2024-01-01", "D", zeros(4)));
  expect(output.names.map((name) => [name, valuesOf(output, name).indexOf("event")])).toEqual([
    ["events_a", 1],
    ["events_a_minus_1", 0],
    ["events_a_plus_1", 2],
    ["events_a_plus_2", 3],
  ]);
});

test("matches on the series' own calendar date", () => {
  const ts = ["2024-07-03T12:00Z", "2024-07-04T00:00Z", "2024-07-04T12:00Z", "2024-07-05T00:00Z"];
  const frame = Frame.from({ ts, y: zeros(4) }, { timeZone: "America/New_York" });
  expect(marked(frame, { dates: ["2024-07-04"] })).toEqual([
    "2024-07-04T08:00:00-04:00",
    "2024-07-04T20:00:00-04:00",
  ]);
});

test.for([
  ["W-MON", "2024-12-16", "2024-12-23"],
  ["MS", "2024-11-01", "2024-12-01"],
  ["M", "2024-11-30", "2024-12-31"],
])("at frequency %s an event belongs to the period that holds it", ([frequency, start, row]) => {
  expect(marked(series(start, frequency, zeros(4)), { dates: ["2024-12-25"] })).toEqual([row]);
});

test("a weekend event does not move to a business day", () => {
  expect(marked(series("2024-01-04", "B", zeros(4)), { dates: ["2024-01-06"] })).toEqual([]);
});

test("refuses two labels on one date, and says what to do", () => {
  const event = { dates: ["2024-01-01", "2024-01-01"], labels: ["a", "b"] };
  expect(() => marked(series("2024-01-01", "D", zeros(3)), event)).toThrow(
    /labels 2024-01-01 both "a" and "b".*different keys/,
  );
});

test("refuses an empty label, and labels that do not match the dates", () => {
  const withLabels = (labels) => () =>
    new Events({ events: { a: { dates: ["2024-01-01"], labels } } });
  expect(withLabels([""])).toThrow(/must not be empty/);
  expect(withLabels(["a", "b"])).toThrow(/one label for each date/);
});

/** Each column over ten days from 1 January, as a text with a character for each day. */
function pictures(params) {
  const output = new Events(params).fitTransform(series("2024-01-01", "D", zeros(10)));
  const picture = (name) => valuesOf(output, name).map((cell) => String(cell)[0] ?? ".");
  return Object.fromEntries(output.names.map((name) => [name, picture(name).join("")]));
}

const fifth = { dates: ["2024-01-05"] };

test("an event with the key of a window's day replaces that column alone, in either order", () => {
  const [a, a_plus_1] = [{ ...fifth, daysAfter: 2 }, { dates: ["2024-01-01"] }];
  const expected = {
    events_a: "....e.....",
    events_a_plus_1: "e.........",
    events_a_plus_2: "......e...",
  };
  expect(pictures({ events: { a, a_plus_1 } })).toEqual(expected);
  expect(pictures({ events: { a_plus_1, a } })).toEqual(expected);
});

test.for([
  [2, "....eee..."],
  [-2, "..eee....."],
  [0, "....e....."],
  [[-3, 1], ".e..ee...."],
])("a neighbour impact of %j widens a date in its own column", ([neighborImpact, picture]) => {
  expect(pictures({ events: { a: fifth }, neighborImpact })).toEqual({ events_a: picture });
});

test("where widened dates meet, the nearest gives the label, and the earlier on a tie", () => {
  const a = { dates: ["2024-01-07", "2024-01-03", "2024-01-08"], labels: ["y", "x", "z"] };
  expect(pictures({ events: { a }, neighborImpact: [-3, -2, -1, 1, 2, 3] })).toEqual({
    events_a: "xxxxxyyzzz",
  });
});

test("windows are widened and shifted too", () => {
  const events = { a: { ...fifth, daysBefore: 1 } };
  expect(pictures({ events, neighborImpact: 1, shiftedEffect: ["3D", "-2D"] })).toEqual({
    events_a: "....ee....",
    events_a_minus_1: "...ee.....",
    events_a_3D_after: ".......ee.",
    events_a_minus_1_3D_after: "......ee..",
    events_a_2D_before: "..ee......",
    events_a_minus_1_2D_before: ".ee.......",
  });
});

test("a shifted copy has the shift in its labels, and is made once", () => {
  const block = new Events({ events: { a: fifth }, shiftedEffect: ["7D", "+7D"] });
  const output = block.fitTransform(series("2024-01-01", "D", zeros(3)));
  expect(output.entries().map(([name, { levels }]) => ({ name, levels }))).toEqual([
    { name: "events_a", levels: ["", "event"] },
    { name: "events_a_7D_after", levels: ["", "event_7D_after"] },
  ]);
});

test.for(["0D", "12H", "1.5D", "7"])("refuses the shift %s", (shift) => {
  expect(() => new Events({ events: {}, shiftedEffect: [shift] })).toThrow(/such as "7D"/);
});

test("indicators tell an event's own days from those of its window", () => {
  const params = {
    events: { a: { ...fifth, daysAfter: 2 }, b: { dates: ["2024-01-01", "2024-01-06"] } },
    indicators: ["is_event", "is_event_exact", "is_event_adjacent"],
  };
  expect(pictures(params)).toMatchObject({
    is_event: "1000111000",
    is_event_exact: "1000110000",
    is_event_adjacent: "0000011000",
  });
});

test("widening marks exactly the days at an offset from some date", () => {
  const days = fc.array(fc.integer({ min: 1, max: 20 }));
  const offsets = fc.array(fc.integer({ min: -9, max: 9 }));
  const holds = fc.property(days, offsets, (days, neighborImpact) => {
    const dates = days.map((day) => `2024-01-${day}`);
    const reached = days.flatMap((day) => [0, ...neighborImpact].map((offset) => day + offset));
    const expected = Array.from({ length: 10 }, (_, i) => (reached.includes(i + 1) ? "e" : "."));
    expect(pictures({ events: { a: { dates } }, neighborImpact }).events_a).toBe(expected.join(""));
  });
  fc.assert(holds, { seed: 1 });
});

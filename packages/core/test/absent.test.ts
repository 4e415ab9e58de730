import { Forecaster, Frame, load, Panel, save } from "@foresail/core";
import { expect, test } from "vitest";

const sale = (day: number, y: number | null, rest = {}) => ({
  ts: `2024-03-${String(day).padStart(2, "0")}`,
  y,
  ...rest,
});
const sales = [sale(1, 2), sale(2, null), sale(3, 1), sale(6, 4)];
const zeros = { absent: "zero", frequency: "D" } as const;

test("an absent timestamp is 0 and raises no warning, while an empty cell stays missing", () => {
  const frame = Frame.from(
    sales.map((row) => ({ ...row, price: 9 })),
    zeros,
  );
  expect([...frame.targetValues()]).toEqual([2, NaN, 1, 0, 0, 4]);
  expect([...frame.numbers("price")]).toEqual([9, 9, 9, NaN, NaN, 9]);
  expect(frame.warnings).toEqual([]);
});

test("a period of a time scale with no rows is 0", () => {
  const orders = {
    ts: ["2024-03-01T09:12", "2024-03-01T17:40", "2024-03-03T11:05"],
    y: [20, 35, 12],
  };
  const frame = Frame.from(orders, { timeScale: "D", aggregation: "sum", absent: "zero" });
  expect([...frame.targetValues()]).toEqual([55, 0, 12]);
});

test("a saved model counts the days before and within newer history as 0", () => {
  class LastFour extends Forecaster {
    protected forecast({ history }) {
      return { values: history.targetValues().slice(-4) };
    }
  }
  const model = load(save(new LastFour().fit(sales, zeros)), [LastFour]);
  expect([...model.predict({ history: [sale(8, 5), sale(10, 7)], horizon: 4 }).values]).toEqual([
    0, 5, 0, 7,
  ]);
});

test("a series of a panel is 0 from its last row to the last value of any", () => {
  const rows = [
    sale(2, 1, { id: "slow" }),
    sale(1, 1, { id: "fast" }),
    sale(4, 1, { id: "fast" }),
    sale(5, null, { id: "fast" }),
  ];
  const [slow] = Panel.from(rows, { groupBy: "id", ...zeros }).series;
  expect([...slow.frame.targetValues()]).toEqual([1, 0, 0]);
});

test("a frame cannot be told afterwards", () => {
  expect(() => Frame.from(Frame.from(sales), zeros)).toThrow(/Start from its table/);
});

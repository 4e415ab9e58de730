import { describe, expect, test } from "vitest";
import { read, warningCodes } from "./reading.js";

const TIMES = ["2024-01-31T22:00:00", "2024-01-31T23:00:00", "2024-02-01T00:00:00"];
const y = [1, 2, 3];

describe("a date and a time in two columns become one", () => {
  test.each([
    ["with 24:00", "d,Time,y\n31/01/2024,22:00,1\n31/01/2024,23:00,2\n31/01/2024,24:00,3"],
    ["under any heading", "d,Kello,y\n31.1.2024,22:00,1\n31.1.2024,23:00,2\n1.2.2024,0:00,3"],
    ["apart, time first", "at,y,d\n10 PM,1,1/31/2024\n11 PM,2,1/31/2024\n12 AM,3,2/1/2024"],
    ["as whole hours", "d,hr,y\n2024-01-31,22,1\n2024-01-31,23,2\n2024-02-01,0,3"],
  ])("%s", (_, text) => {
    expect(read(text)).toEqual({ d: TIMES, y });
  });

  test.each([
    ["20240131", "20240201"],
    ["45322", "45323"],
    ["2024-01-31 00:00:00", "2024-02-01 00:00:00"],
  ])("with dates like %s", (first, second) => {
    const text = `date,time,y\n${first},22:00,1\n${first},23:00,2\n${second},00:00,3`;
    expect(read(text)).toEqual({ date: TIMES, y });
  });

  test("but not a clock time that is a fact about its day", () => {
    const text = "date,sunrise\n2024-01-30,07:41\n2024-01-31,07:40";
    expect(read(text).sunrise).toEqual(["07:41", "07:40"]);
  });
});

describe("the parts of a date become one column", () => {
  test.each([
    ["Year,Month,Day", "2024,1,31", "2024-01-31"],
    ["Tag,Monat,Jahr", "1,2,2024", "2024-02-01"],
    ["年,月,日", "2024,02,01", "2024-02-01"],
    ["YEAR,MONTH", "2024,March", "2024-03-01"],
    ["year,month", "2024,3", "2024-03-01"],
    ["year,quarter", "2024,Q2", "2024-04-01"],
    ["year,week", "2020,1", "2019-12-30"],
    ["year,month,day,hour", "2024,1,31,7", "2024-01-31T07:00:00"],
    ["year,month,day,time", "2024,1,31,7:05", "2024-01-31T07:05:00"],
    ["year,month,day,hour,minute", "2024,1,31,7,5", "2024-01-31T07:05:00"],
  ])("%s", (header, cells, time) => {
    const text = `${header},y\n${cells},1`;
    expect(read(text)).toEqual({ date: [time], y: [1] });
    expect(warningCodes(text)).toEqual(["JOINED_COLUMNS"]);
  });

  test("in which an impossible date keeps its text", () => {
    const { date } = read("year,month,day,y\n2023,2,27,1\n2023,2,28,2\n2023,2,29,3");
    expect(date).toEqual(["2023-02-27", "2023-02-28", "2023-2-29"]);
  });

  test("unless the table has dates already", () => {
    const names = Object.keys(read("date,year,month\n2024-01-31,2024,1"));
    expect(names).toEqual(["date", "year", "month"]);
  });
});

/** What a heading says of the time. `period` is a word that may stand over an amount too. */
export type TimeWord =
  | "date"
  | "year"
  | "quarter"
  | "month"
  | "week"
  | "day"
  | "hour"
  | "minute"
  | "second"
  | "clock"
  | "period";

const WORDS: readonly (readonly [TimeWord, string])[] = [
  ["date", "ts ds dato tarih tanggal päivämäärä дата ημερομηνία תאריך تاريخ التاريخ วันที่"],
  ["date", "日期 日付 日時 年月 年月日 날짜 일자 일시 zeitstempel horodatage"],
  ["year", "year yr yyyy jahr année annee año ano anno jaar år rok yıl год 年 年份 年度 년 연도"],
  ["quarter", "quarter qtr quartal trimestre kwartaal квартал 季度 四半期 분기"],
  ["month", "month mon mo mnth monat mois mes mês mese maand месяц 月 月份 월"],
  ["week", "week wk woche kw semaine semana settimana неделя 周 週"],
  ["day", "day dy dd tag jour día dia giorno dag день 日 일"],
  ["hour", "hour hr hh stunde heure hora ora uur час 時 小时 시"],
  ["minute", "minute minuto minuut минута 分 분"],
  ["second", "second sec sekunde seconde segundo секунда 秒 초"],
  ["clock", "time zeit uhrzeit tijd tid czas время 时间 時間 時刻 시간"],
  ["period", "t dt period periode période periodo período период data"],
];

const ENDS_WITH_DATE = /(?:^|[^a-z])(?:date|date ?time|time ?stamp|epoch|unix|datum|fecha)\)?$/;
/** As in `sales to date`, which is an amount. */
const RUNNING_TOTAL = /\bto.date$/;
const MAY_BE_TIME = /^(?:date|unix|epoch|time ?stamp|year ?month)| at$/;
const REMARK = / ?[[(].*$/;

/** Reads a heading in any case or spacing, such as `ORDER_DATE` or `Time (UTC)`. */
export function timeWordOf(heading: string): TimeWord | null {
  const words = heading.replaceAll(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
  if (ENDS_WITH_DATE.test(words) && !RUNNING_TOTAL.test(words)) return "date";
  const bare = words.replace(REMARK, "");
  const known = WORDS.find(([, spellings]) => spellings.split(" ").includes(bare));
  return known?.[0] ?? (MAY_BE_TIME.test(words) ? "period" : null);
}

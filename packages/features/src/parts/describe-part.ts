import type { Part } from "./part.js";

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** A part as it stands in a formula, such as `max(0, EMA(temp(t-1), 6) - 18.5)`. */
export function describePart(part: Part): string {
  switch (part.kind) {
    case "value":
      return shifted(part);
    case "movingAverage":
      return `SMA(${shifted(part)}, ${part.window})`;
    case "exponentialAverage":
      return `EMA(${shifted(part)}, ${part.window})`;
    case "hinge": {
      const inner = describePart(part.of);
      return `max(0, ${part.side === "above" ? less(inner, part.knot) : `${part.knot} - ${inner}`})`;
    }
    case "level":
      return `[${shifted(part)} = ${JSON.stringify(part.level)}]`;
    case "weekday":
      return `[weekday = ${WEEKDAYS[part.value - 1]}]`;
    case "weekdayUpTo":
      return `[weekday <= ${WEEKDAYS[part.value - 1]}]`;
    case "monthUpTo":
      return `[month <= ${MONTHS[part.value - 1]}]`;
    case "trend":
      return "trend";
    default:
      return `${part.kind}(${part.period}${part.harmonic === 1 ? "" : `/${part.harmonic}`})`;
  }
}

/** `x - 3`, or `x + 3` for a negative amount. */
export function less(text: string, amount: number): string {
  return `${text} ${amount < 0 ? "+" : "-"} ${Math.abs(amount)}`;
}

function shifted({ column, offset }: { readonly column: string; readonly offset: number }): string {
  return `${column}(${offset === 0 ? "t" : less("t", offset).replaceAll(" ", "")})`;
}

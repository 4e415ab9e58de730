/** In English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTH_NAMES = [
  "january januar jänner janvier enero gennaio janeiro januari",
  "february februar février febrero febbraio fevereiro februari",
  "march märz mrz mars marzo março maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august août agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember décembre diciembre dicembre dezembro",
];

/** The month, from 1, that a lower-case name or its first three or more letters stand for. */
export function monthNamed(word: string): number | null {
  const start = ` ${word}`;
  const months = MONTH_NAMES.filter((names) => ` ${names}`.includes(start));
  return word.length >= 3 && months.length === 1 ? MONTH_NAMES.indexOf(months[0]) + 1 : null;
}

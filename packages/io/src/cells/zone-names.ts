const OFFSETS: readonly (readonly [offset: string, names: string])[] = [
  ["Z", "z ut utc gmt"],
  ["-10:00", "hst"],
  ["-09:00", "akst"],
  ["-08:00", "pst akdt"],
  ["-07:00", "pdt mst"],
  ["-06:00", "mdt"],
  ["-05:00", "est"],
  ["-04:00", "edt"],
  ["-03:00", "brt"],
  ["+00:00", "wet"],
  ["+01:00", "cet mez west"],
  ["+02:00", "cest mesz eet sast"],
  ["+03:00", "eest msk"],
  ["+08:00", "hkt sgt awst"],
  ["+09:00", "jst kst"],
  ["+10:00", "aest"],
  ["+11:00", "aedt"],
  ["+12:00", "nzst"],
  ["+13:00", "nzdt"],
  // CST is used in Chicago and in China, IST in India and in Ireland, and ET all year round.
  ["", "cst cdt ist bst ast adt et ct mt pt"],
];

/** The offset for a lower-case abbreviation: empty if it has several, and null if it is unknown. */
export function offsetNamed(name: string): string | null {
  return OFFSETS.find(([, names]) => names.split(" ").includes(name))?.[0] ?? null;
}

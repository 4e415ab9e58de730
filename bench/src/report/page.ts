/** Puts `results` between the two markers of a part, in place of what was there. */
export function withResults(page: string, part: string, results: string): string {
  const opening = `<!-- results: ${part} -->`;
  const closing = `<!-- end: ${part} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`The page needs ${opening}, and ${closing} after it.`);
  return `${page.slice(0, start)}${opening}\n\n${results}\n\n${page.slice(end)}`;
}

/** Counts the line ends outside quotes, which is far quicker than splitting the lines. */
export function countRows(text: string): number {
  let rows = 0;
  let isQuoted = false;
  let quote = text.indexOf('"');
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
    for (; quote >= 0 && quote < end; quote = text.indexOf('"', quote + 1)) isQuoted = !isQuoted;
    if (!isQuoted && text[end - 1] !== "\n") rows++;
  }
  return rows;
}

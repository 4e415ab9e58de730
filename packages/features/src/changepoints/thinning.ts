/**
 * Of the positions with a size above zero, picks the larger ones so that no two are closer than
 * `spacing`. This is Greykite's greedy rule, which does not always find the largest total.
 */
export function thin(sizes: Float64Array, spacing: number): number[] {
  const positions = [...sizes.keys()].filter((position) => sizes[position] > 0);
  if (spacing <= 1) return positions;
  return chainsOf(positions, spacing).flatMap((chain) => thinChain(chain, sizes, spacing));
}

/** Runs in which each position is too close to the one before. */
function chainsOf(positions: readonly number[], spacing: number): number[][] {
  const chains: number[][] = [];
  positions.forEach((position, index) => {
    if (index === 0 || position - positions[index - 1] >= spacing) chains.push([]);
    chains[chains.length - 1].push(position);
  });
  return chains;
}

function thinChain(chain: readonly number[], sizes: Float64Array, spacing: number): number[] {
  const largestIn = (from: number, to: number): number[] =>
    chain
      .filter((position) => position >= from && position <= to)
      .sort((a, b) => sizes[b] - sizes[a])
      .slice(0, 1);

  const nominees: number[] = [];
  for (let start = chain[0]; start <= chain[chain.length - 1]; start += spacing) {
    nominees.push(...largestIn(start, start + spacing - 1));
  }

  const accepted: number[] = [];
  const firstFree = (): number => (accepted.at(-1) ?? -Infinity) + spacing;
  nominees.forEach((nominee, index) => {
    if (nominee >= firstFree()) {
      accepted.push(nominee);
    } else if (sizes[nominee] > sizes[nominees[index - 1]]) {
      accepted.pop();
      accepted.push(...largestIn(firstFree(), nominee - spacing), nominee);
    }
  });
  return accepted;
}

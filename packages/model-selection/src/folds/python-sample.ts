import { mersenneFromState } from "pure-rand/generator/mersenne";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { skipN } from "pure-rand/utils/skipN";

const STATE_WORDS = 624;

/** What Python gives for `random.Random(seed).sample(range(size), count)`, with a 32-bit seed. */
export function pythonSample(seed: number, size: number, count: number): number[] {
  const generator = seededLikePython(seed);
  // Python has two methods, and takes the one that needs less memory.
  const setSize = 21 + (count > 5 ? 4 ** Math.ceil(Math.log2(3 * count) / 2) : 0);
  if (size > setSize) {
    const drawn = new Set<number>();
    while (drawn.size < count) drawn.add(integerBelow(size, generator));
    return [...drawn];
  }
  const pool = Array.from({ length: size }, (_, index) => index);
  return Array.from({ length: count }, (_, taken) => {
    const position = integerBelow(size - taken, generator);
    const drawn = pool[position];
    pool[position] = pool[size - taken - 1];
    return drawn;
  });
}

function integerBelow(limit: number, generator: RandomGenerator): number {
  for (;;) {
    const topBits = generator.next() >>> Math.clz32(limit);
    if (topBits < limit) return topBits;
  }
}

/** MT19937's `init_by_array` for a key of one word, which pure-rand does not offer. */
function seededLikePython(seed: number): RandomGenerator {
  const state = new Int32Array(STATE_WORDS);
  const mixPrevious = (index: number, factor: number): number =>
    Math.imul(state[index - 1] ^ (state[index - 1] >>> 30), factor);

  state[0] = 19650218;
  for (let i = 1; i < STATE_WORDS; i++) state[i] = mixPrevious(i, 1812433253) + i;
  for (let step = 0; step < 2 * STATE_WORDS - 1; step++) {
    const i = 1 + (step % (STATE_WORDS - 1));
    if (step < STATE_WORDS) state[i] = (state[i] ^ mixPrevious(i, 1664525)) + seed;
    else state[i] = (state[i] ^ mixPrevious(i, 1566083941)) - i;
    if (i === STATE_WORDS - 1) state[0] = state[i];
  }
  state[0] = 0x80000000;

  // pure-rand twists each word after reading it, and Python before, so Python starts a lap later.
  const generator = mersenneFromState([0, ...state]);
  skipN(generator, STATE_WORDS);
  return generator;
}

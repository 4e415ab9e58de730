const BLOCK_SIZE = 4096;

interface Block {
  readonly text: string;
  /** Where each text starts, and then where the last one ends. */
  readonly bounds: Uint32Array;
}

/**
 * A growing list of texts, kept joined in blocks. Millions of small strings would take five times
 * the memory, and the garbage collector would spend longer on them than the parser did.
 */
export class PackedTexts {
  readonly #blocks: Block[] = [];
  #open: string[] = [];

  get length(): number {
    return this.#blocks.length * BLOCK_SIZE + this.#open.length;
  }

  push(text: string): void {
    if (this.#open.push(text) < BLOCK_SIZE) return;
    const bounds = new Uint32Array(BLOCK_SIZE + 1);
    for (let index = 0; index < BLOCK_SIZE; index++) {
      bounds[index + 1] = bounds[index] + this.#open[index].length;
    }
    this.#blocks.push({ text: this.#open.join(""), bounds });
    this.#open = [];
  }

  at(index: number): string {
    const blockIndex = Math.floor(index / BLOCK_SIZE);
    const within = index % BLOCK_SIZE;
    if (blockIndex === this.#blocks.length) return this.#open[within];
    const { text, bounds } = this.#blocks[blockIndex];
    return text.slice(bounds[within], bounds[within + 1]);
  }
}

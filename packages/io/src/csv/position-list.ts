const BLOCK_BITS = 14;
const BLOCK_SIZE = 2 ** BLOCK_BITS;

/** A list of whole numbers that takes four bytes for each, and grows without being copied. */
export class PositionList {
  /** May be lowered, to drop the last numbers. */
  length = 0;
  readonly #blocks: Int32Array[] = [];

  push(value: number): void {
    const block = this.length >> BLOCK_BITS;
    if (block === this.#blocks.length) this.#blocks.push(new Int32Array(BLOCK_SIZE));
    this.#blocks[block][this.length++ & (BLOCK_SIZE - 1)] = value;
  }

  at(index: number): number {
    return this.#blocks[index >> BLOCK_BITS][index & (BLOCK_SIZE - 1)];
  }
}

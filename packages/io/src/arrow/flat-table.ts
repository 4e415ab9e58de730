/** A table of FlatBuffers, the encoding of Arrow's metadata. Reading out of bounds throws. */
export class FlatTable {
  readonly #view: DataView;
  readonly #start: number;

  /** `pointer` is the position of the offset to the table. */
  constructor(view: DataView, pointer: number) {
    this.#view = view;
    this.#start = pointer + view.getUint32(pointer, true);
  }

  byte(field: number): number {
    const at = this.#find(field);
    return at === undefined ? 0 : this.#view.getUint8(at);
  }

  long(field: number): number {
    const at = this.#find(field);
    return at === undefined ? 0 : Number(this.#view.getBigUint64(at, true));
  }

  table(field: number): FlatTable | undefined {
    const at = this.#find(field);
    return at === undefined ? undefined : new FlatTable(this.#view, at);
  }

  tables(field: number): FlatTable[] {
    return this.#items(field, 4).map((at) => new FlatTable(this.#view, at));
  }

  /** The first 64-bit number of each struct, of `size` bytes, in a list. */
  leadingLongs(field: number, size: number): number[] {
    return this.#items(field, size).map((at) => Number(this.#view.getBigUint64(at, true)));
  }

  #items(field: number, size: number): number[] {
    const at = this.#find(field);
    if (at === undefined) return [];
    const start = at + this.#view.getUint32(at, true) + 4;
    const length = this.#view.getUint32(start - 4, true);
    if (start + length * size > this.#view.byteLength) throw new Error("a list runs past its end");
    return Array.from({ length }, (_, index) => start + index * size);
  }

  #find(field: number): number | undefined {
    const layout = this.#start - this.#view.getInt32(this.#start, true);
    const slot = 4 + 2 * field;
    if (slot >= this.#view.getInt16(layout, true)) return undefined;
    const offset = this.#view.getInt16(layout + slot, true);
    return offset === 0 ? undefined : this.#start + offset;
  }
}

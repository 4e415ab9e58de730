/** The text of a batch in memory that all threads see, so that sending it copies nothing. */
export interface SharedBatch {
  /** Tells a thread whether it has read this batch already. */
  readonly key: string;
  readonly bytes: SharedArrayBuffer;
}

export function shareBatch(batchText: string): SharedBatch {
  const bytes = new SharedArrayBuffer(Buffer.byteLength(batchText));
  Buffer.from(bytes).write(batchText);
  return { key: crypto.randomUUID(), bytes };
}

export function textOf({ bytes }: SharedBatch): string {
  return Buffer.from(bytes).toString();
}

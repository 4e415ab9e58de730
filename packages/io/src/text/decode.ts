export const REPLACEMENT = "\ufffd";

/** The text, with `REPLACEMENT` for bytes that mean nothing in the encoding. */
export function decode(bytes: Uint8Array, encoding: string, options?: TextDecoderOptions): string {
  const decoder = new TextDecoder(encoding, options);
  // Unless it streams, Node takes a shortcut that reads Windows-1252 as Latin-1 and loses the €.
  return decoder.decode(bytes, { stream: encoding === "windows-1252" });
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

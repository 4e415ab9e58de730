const OFFSET_HIGH = 0xcbf29ce4;
const OFFSET_LOW = 0x84222325;
/** The FNV prime is 2⁴⁰ and this much. */
const PRIME_LOW = 0x1b3;

/**
 * The 64-bit FNV-1a of a text's UTF-8, as 16 hexadecimal digits. It is worked in two halves, since
 * BigInt is far slower, and Web Crypto has no synchronous digest.
 */
export function digest(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let high = OFFSET_HIGH | 0;
  let low = OFFSET_LOW | 0;
  for (let i = 0; i < bytes.length; i++) {
    low ^= bytes[i];
    const carry = ((low >>> 16) * PRIME_LOW + (((low & 0xffff) * PRIME_LOW) >>> 16)) >>> 16;
    high = (Math.imul(high, PRIME_LOW) + (low << 8) + carry) | 0;
    low = Math.imul(low, PRIME_LOW);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** `zCutoff` becomes `z_cutoff`. A name that starts with a capital has no other spelling. */
export function snakeCase(name: string): string {
  if (/^[A-Z]/.test(name)) return name;
  return name.replaceAll(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

/** The one spelling that both spellings of an address lead to. */
export function snakeAddress(address: string): string {
  return address.split("__").map(snakeCase).join("__");
}

/**
 * The declared name that a key stands for, in either spelling. Keys are matched and never
 * rewritten, so that names of the user's own stay as they are.
 */
export function matchName(key: string, names: readonly string[]): string | undefined {
  return names.includes(key) ? key : names.find((name) => snakeCase(name) === key);
}

/** Valid names in the spelling that `key` seems to use, for suggestions. */
export function spelledLike(key: string, addresses: readonly string[]): readonly string[] {
  if (!/[^_]_[^_]/.test(key)) return addresses;
  return addresses.map(snakeAddress);
}

/** `snakeCase`, for the compiler. */
export type SnakeCase<Name extends string> =
  Name extends Uncapitalize<Name> ? SnakeLetters<Name, ""> : Name;

type SnakeLetters<Rest extends string, Done extends string> = string extends Rest
  ? `${Done}${string}`
  : Rest extends `${infer Letter}${infer Tail}`
    ? SnakeLetters<
        Tail,
        `${Done}${Letter extends Lowercase<Letter> ? Letter : `_${Lowercase<Letter>}`}`
      >
    : Done;

/** Plain data with its declared keys in snake_case, at every depth. */
export type SnakeCased<Value> = Value extends readonly unknown[]
  ? { readonly [Index in keyof Value]: SnakeCased<Value[Index]> }
  : Value extends Readonly<Record<string, unknown>>
    ? { [Key in keyof Value as Key extends string ? SnakeCase<Key> : Key]: SnakeCased<Value[Key]> }
    : Value;

const HIDDEN = "***";

/**
 * A server's URL without its password, query or fragment. The text need not parse: where it is
 * unclear which part is the password, all but the scheme is hidden.
 */
export function printableUrl(url: string): string {
  const scheme = /^[a-z][a-z\d+.-]*:\/\//i.exec(url)?.[0];
  if (scheme === undefined) return HIDDEN;
  const rest = url.slice(scheme.length);
  const at = rest.lastIndexOf("@");
  const credentials = rest.slice(0, Math.max(at, 0));
  const [address] = rest.slice(at + 1).split(/[?#]/);
  const isPlainAddress = /^(\[[\da-f:.]+\]|[^:/=\s]*)(:\d{1,5})?(\/[^:=\s]*)?$/i.test(address);
  if (!isPlainAddress || /[?#]/.test(credentials)) return scheme + HIDDEN;
  if (at < 0) return scheme + address;
  // Without a colon, what stands for the user's name may well be a password.
  const user = /^[^:]*:/.exec(credentials)?.[0] ?? "";
  return `${scheme}${user}${HIDDEN}@${address}`;
}

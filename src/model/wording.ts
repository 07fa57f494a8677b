/** "1 error", "1,204 errors". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3}){1,6}$)/g, ',')} ${amount === 1 ? singular : plural}`;
}

/** "de", "de and fr", "de, fr and it". */
export function list(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}

/** "de, fr and 3 more". A single item beyond `most` is named too, since that takes no more room. */
export function listSome(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return list(rest > 1 ? [...items.slice(0, most), `${rest} more`] : items);
}

/** Cuts a text to `limit` code units without splitting a surrogate pair. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A user's text in quotes, on one line and of bounded length. */
export function quote(text: string, limit = 120): string {
  return JSON.stringify(shorten(text, limit));
}

/** "U+00A0", for a character that cannot be seen. */
export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A name from the configuration as the name of a file, which no slash can lead elsewhere. */
export function fileNameOf(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
}

/** A long text is quoted from shortly before the part that matters. */
export function excerpt(text: string, offset: number): string {
  return quote(offset < 100 ? text : `…${text.slice(offset - 50).replace(/^[\udc00-\udfff]/, '')}`);
}

/** Quotes of two texts that both show where they first differ. */
export function contrast(one: string, other: string): [string, string] {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return [excerpt(one, same), excerpt(other, same)];
}

export function digits(amount: number): string {
  return count(amount, '', '').trimEnd();
}

import { tagsIn } from '../markup.ts';
import type { Original } from '../original.ts';
import { blankedOut } from '../range.ts';
import { type Address, addressesIn, namesIn } from './addresses.ts';

/** UNSAFE reports these elements, wherever they lead. */
const ACTIVE_ELEMENT = /^(?:script|i?frame|form|object|embed|base|meta|link)$/i;

/** All forms of a source as one text, since a translation may take an address from any. */
export function allFormsOf({ text, plural }: Pick<Original, 'text' | 'plural'>): string {
  return [text, ...(plural?.forms ?? [])].join('\n');
}

/** The addresses of a text on hosts that its source lacks. Only these need the list of public suffixes. */
export function addedAddressesIn(text: string, source: string): Address[] {
  const rest = withoutAddedActiveElements(text, source);
  const [written, names] = [addressesIn(rest), namesIn(rest)];
  if (written.length + names.length === 0) return [];
  const hosts = new Set(addressesIn(source).map(({ host }) => host));
  // A bare name may be that of a product, and so counts only in place of a host of the source.
  const hasHost = hosts.size > 0 || namesIn(source).length > 0;
  const lowerSource = source.toLowerCase();
  const addedNames = hasHost ? names.filter(({ host }) => !lowerSource.includes(host)) : [];
  return [...written, ...addedNames].filter(({ host }) => !hosts.has(host));
}

function withoutAddedActiveElements(text: string, source: string): string {
  const active = tagsIn(text).filter(({ name }) => ACTIVE_ELEMENT.test(name));
  if (active.length === 0) return text;
  const ofSource = new Set(tagsIn(source).map(({ name }) => name));
  return blankedOut(
    text,
    active.filter(({ name }) => !ofSource.has(name)),
  );
}

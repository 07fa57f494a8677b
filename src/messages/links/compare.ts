import { domainToUnicode } from 'node:url';
import { groupBy } from '../../model/collections.ts';
import { list, quote } from '../../model/wording.ts';
import type { Original } from '../original.ts';
import { blankedOut, type Range } from '../range.ts';
import { addedAddressesIn, allFormsOf } from './added.ts';
import { type Address, addressesIn, dottedNamesIn } from './addresses.ts';
import { isExample, isMadeUp, isNamedExample } from './examples.ts';
import { brokenLinkIn } from './markdown.ts';
import { isCountrySite, type Site, siteOf } from './sites.ts';
import { folderOfTranslatedPage } from './translated-pages.ts';

export interface LinkFault {
  problem: string;
  consequence: string;
  range: Range;
}

interface Message {
  key: string;
  locale: string;
  /** Whether any source text of the set leads into a folder of a host. */
  isFolderOfSources?: (folder: string) => boolean;
}

/** What a source allows its translations. */
interface Allowed {
  /** The sites of its addresses. */
  linked: Site[];
  /** Those, and the sites that it only names, by their names. */
  named: Map<string, Site[]>;
  hasExampleInProse: boolean;
  hasExampleAsTarget: boolean;
}

/** Translators sign their work in a text that is meant for it. */
const CREDITS =
  /translators?[\W_]?(?:credit|name|e?mail)|translat(?:ed|ion)[\W_]?(?:by|author|credit)|of translators/i;

/** A translation's first address on another site than its source's, or else a Markdown link that it broke. */
export function linkFault(original: Original, text: string, message: Message): LinkFault | undefined {
  if (text === original.text) return undefined;
  return foreignAddress(allFormsOf(original), text, message) ?? brokenLink(original.text, text);
}

function foreignAddress(source: string, text: string, message: Message): LinkFault | undefined {
  const { key, locale, isFolderOfSources } = message;
  const added = addedAddressesIn(text, source);
  if (added.length === 0) return undefined;
  const wanted = addressesIn(source);
  if (wanted.length === 0 && CREDITS.test(`${key} ${source}`)) return undefined;
  let allowed: Allowed | undefined;
  for (const address of added) {
    const site = siteOf(address.host);
    if (!site) continue;
    allowed ??= allowedBy(source, wanted, key);
    if (isAllowed(address, site, allowed, locale)) continue;
    const folder = folderOfTranslatedPage(address, text, locale);
    if (folder === undefined || !isFolderOfSources?.(folder)) return describe(address, allowed);
  }
  return undefined;
}

function allowedBy(source: string, wanted: readonly Address[], key: string): Allowed {
  const linked = wanted.flatMap(({ host }) => siteOf(host) ?? []);
  const mentioned = dottedNamesIn(blankedOut(source, wanted)).flatMap((host) => siteOf(host) ?? []);
  const examples = wanted.filter((address) => isExample(address, siteOf(address.host), source, key));
  return {
    linked,
    named: groupBy([...linked, ...mentioned], ({ name }) => name),
    hasExampleInProse:
      examples.length > 0 || mentioned.some((site) => site.standing !== 'unknown' && isMadeUp(site)),
    hasExampleAsTarget: examples.some(({ kind }) => kind === 'target'),
  };
}

function isAllowed({ kind }: Address, site: Site, allowed: Allowed, locale: string): boolean {
  if (site.standing === 'reserved' || (kind !== 'target' && isNamedExample(site))) return true;
  if (kind === 'target' ? allowed.hasExampleAsTarget : allowed.hasExampleInProse) return true;
  // `icon@2x.png` is no address, but `https://github.con` in place of a real one is a broken one.
  if (site.standing === 'unknown' && kind !== 'target' && (kind === 'mail' || allowed.linked.length === 0))
    return true;
  const namesakes = allowed.named.get(site.name) ?? [];
  return namesakes.some((own) => own.domain === site.domain || isCountrySite(site, own, locale));
}

/** The problem does not name the source's sites, so that an old finding stays old when they change. */
function describe({ host, kind, start, end }: Address, { linked }: Allowed): LinkFault {
  const domains = [...new Set(linked.map(({ domain }) => domain))].slice(0, 3).map((domain) => quote(domain));
  const shown = domainToUnicode(host);
  const sentences = [
    domains.length === 0 ? 'Its source names no site.' : `Its source leads to ${list(domains)}.`,
    shown !== '' && shown !== host
      ? `The host is shown as ${quote(shown)}, whose letters may imitate others.`
      : 'The address may be mistyped, left from an older source, or put there to mislead.',
  ];
  return {
    problem: `has ${kind === 'mail' ? 'an e-mail address' : 'an address'} on another site, ${quote(host)}`,
    consequence: sentences.join(' '),
    range: { start, end },
  };
}

function brokenLink(source: string, text: string): LinkFault | undefined {
  const range = brokenLinkIn(text, source);
  return (
    range && {
      problem: 'has a Markdown link that does not parse',
      consequence:
        'Its brackets would be shown as text. A link is written "[text](address)", with no space in between.',
      range,
    }
  );
}

import { domainToUnicode } from 'node:url';
import { list, quote } from '../../model/wording.ts';
import type { Original } from '../original.ts';
import type { Range } from '../range.ts';
import { addedAddressesIn, allFormsOf } from './added.ts';
import { type Address, addressesIn } from './addresses.ts';
import { Allowance } from './allowed.ts';
import { brokenLinkIn } from './markdown.ts';
import { type Site, siteOf } from './sites.ts';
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
  if (CREDITS.test(`${key} ${source}`) && addressesIn(source).length === 0) return undefined;
  const allowance = new Allowance({ source, text, key, locale });
  for (const address of added) {
    const site = siteOf(address.host);
    if (!site || allowance.allows(address, site)) continue;
    const folder = folderOfTranslatedPage(address, text, locale);
    if (folder === undefined || !isFolderOfSources?.(folder)) return describe(address, allowance.sites);
  }
  return undefined;
}

/** The problem does not name the source's sites, so that an old finding stays old when they change. */
function describe({ host, kind, start, end }: Address, sites: readonly Site[]): LinkFault {
  const domains = [...new Set(sites.map(({ domain }) => domain))].slice(0, 3).map((domain) => quote(domain));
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

import type { Range } from '../range.ts';

/** A part of a text that a browser would act on. */
export interface Hazard extends Range {
  kind: 'element' | 'attribute' | 'breakout' | 'address' | 'tangle';
  /** Of the element, the attribute or the scheme. */
  name: string;
  /** What it would run or load. A source allows only a hazard with the same name and effect. */
  effect: string;
  /** Whether it is only words in angle brackets, which nothing closes. */
  mayBeProse?: boolean;
}

const DIALOG_TEXT = new RegExp(
  String.raw`\b(alert|confirm|prompt)\( *(?:${[
    // Java's MessageFormat doubles each apostrophe. Were they not undone, the text would be code, so it may call nothing.
    /''(?:[^'"`\\<&*()=\n\r]|\\'')+''/,
    /'(?:[^'"`\\<&*\n\r]|\\['"n]|& )*'/,
    /"(?:[^'"`\\<&*\n\r]|\\['"n]|& |(?<=\p{L})'(?=\p{L}))*"/u,
  ]
    .map(({ source }) => source)
    .join('|')})`,
  'gu',
);
const OWN_SITE = 'https://own.invalid/';
const OPENED_PAGE = /\b(window\.open\(|location\.href *=) *(['"])([\w.:/?=#%-]*)\2/g;

/** Code without what a translator rightly changes: spaces, a dialog's text, the page of a site, an argument's number. */
export function essenceOfCode(code: string): string {
  return code
    .replace(DIALOG_TEXT, '$1(')
    .replace(OPENED_PAGE, (_, call: string, mark: string, page: string) => call + mark + siteOf(page) + mark)
    .replace(/%\d\$/g, '%')
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?([^\w ]) ?/g, '$1')
    .trim()
    .replace(/;$/, '');
}

/** The host of a web address, and all of any other. */
export function siteOf(address: string): string {
  const url = URL.canParse(address, OWN_SITE) ? new URL(address, OWN_SITE) : undefined;
  return url?.protocol.startsWith('http') ? url.host : address;
}

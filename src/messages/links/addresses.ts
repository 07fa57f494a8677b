import { domainToASCII } from 'node:url';
import { blankedOut, type Range } from '../range.ts';

/** A web or e-mail address, as far as it names a host. */
export interface Address extends Range {
  /** As a browser looks it up: in lower case and Punycode, and without the labels that a placeholder fills. */
  host: string;
  /** `target`: of an attribute or a Markdown link. The others stand in prose, and a `name` has no scheme. */
  kind: 'target' | 'web' | 'mail' | 'name';
}

const PLACEHOLDER =
  /[%$]?\{\{?[^{}/@]{1,60}\}\}?|%\(\w{1,60}\)s|%(?![\da-f]{2})\w{2,60}%|%(?:\d\$)?[sv@]|\*/i;
const PLACEHOLDERS = new RegExp(PLACEHOLDER.source, 'gi');
const HOST = String.raw`(?:${PLACEHOLDER.source}|[\p{L}\p{M}\p{N}_.\-]|%[\da-f]{2}){1,253}`;
const USER = String.raw`[\w.~%!$&+=:\-]{0,200}@`;
const PATH = String.raw`(?::\d{1,5})?(?:[/?#][\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\w.~%!$&+=:@/?#\-]*)?`;
/** vue-i18n writes the sign as a literal. */
const AT_SIGN = String.raw`(?:@|\{'@'\})`;

const IN_PROSE = new RegExp(
  [
    String.raw`(?<scheme>(?:https?|ftps?|wss?)://(?:${USER}){0,9}|(?<![\w.@\-])(?=www\.))(?<web>${HOST})`,
    String.raw`(?<=[\p{L}\p{N}_}])(?<sign>${AT_SIGN})(?<mail>${HOST})`,
  ].join('|'),
  'giu',
);
const PATH_AFTER_HOST = new RegExp(PATH, 'uy');

/** These endings of hosts are neither words nor the usual endings of files. */
export const ENDING_OF_NAME = /\.(?:com|org|net|io|biz|xyz|ru|cn)\b/;
const NAME = new RegExp(
  String.raw`(?<![\p{sc=Latin}\d_@/\\.=]-?)(?!www\.)[\p{sc=Latin}\d][\p{sc=Latin}\d.\-]{0,99}${ENDING_OF_NAME.source}(?!@|\.\w)`,
  'gu',
);

/** A format may want a quotation mark escaped or doubled. */
const TARGET =
  /(?:\b(?:href|src|srcset|action|poster|ping)\s{0,9}=\s{0,9}(?:\\?"([^"]{1,2000})|\\?''?([^']{1,2000})|([^\s>]{1,2000}))|\]\(\s{0,9}<?([^\s<>()]{1,2000}))/dgi;
/** A browser takes a backslash for a slash, and needs neither after `https:`. */
const AUTHORITY = /^(?:(?:https?|ftp):[/\\]*|[/\\]{2,})([^/\\?#]+)/i;

/** Chinese or Korean goes on without a space after an address, and Hungarian joins its endings with a hyphen. */
const WORDS_AFTER_HOST =
  /(?<=\.[a-z]{2,24})(?:\.?[^\p{ASCII}\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Inherited}].*|(?<!\.xn)-[^.]*\.?)$|\.\..*/iu;

/** No host is named without one of these, so a link to a placeholder or a path meets none of the patterns above. */
const SIGN_OF_HOST = /[@&:]|www\.|[/\\]\s*[/\\]/i;

const NAMED_SIGNS: Partial<Record<string, string>> = {
  colon: ':',
  sol: '/',
  bsol: '\\',
  period: '.',
  commat: '@',
};

/** In the order of the text. */
export function addressesIn(text: string): Address[] {
  if (!SIGN_OF_HOST.test(text)) return [];
  const targets = targetsIn(text);
  const prose = blankedOut(text, targets);
  return [...targets, ...addressesInProse(prose)].sort((a, b) => a.start - b.start);
}

/** The hosts that stand by themselves, such as `kde.org`, where their ending leaves no doubt. */
export function namesIn(text: string): Address[] {
  if (!ENDING_OF_NAME.test(text)) return [];
  return Array.from(text.matchAll(NAME), ({ 0: name, index }) => ({
    start: index,
    end: index + name.length,
    host: hostOf(name),
    kind: 'name',
  }));
}

/** All that may name a host, such as `kde.org` without a scheme. File names and run-on sentences are among them. */
export function dottedNamesIn(text: string): string[] {
  const names = text.match(/[\p{L}\p{N}.-]+/gu) ?? [];
  // A browser would take a number such as 1.5 for an IP address.
  return names
    .map(withoutWordsAfter)
    .filter((name) => /\.\p{L}|^\d+(?:\.\d+){3}$/u.test(name))
    .map(hostOf);
}

function targetsIn(text: string): Address[] {
  return Array.from(text.matchAll(TARGET)).flatMap(({ indices }): Address | [] => {
    const [start = 0, end = 0] = indices?.slice(1).find(Boolean) ?? [];
    const target = text.slice(start, end);
    const isMarkdown = indices?.[4] !== undefined;
    const unescaped = isMarkdown ? target.replace(/\\(?=[^\w\s])/g, '') : target;
    const authority = AUTHORITY.exec(asBrowserReads(unescaped))?.[1];
    if (authority === undefined) return [];
    const written = authority.replace(PLACEHOLDERS, '*').split('@').at(-1) ?? '';
    return { start, end, kind: 'target', host: hostOf(written.replace(/:[^:\]]*$/, '')) };
  });
}

function asBrowserReads(target: string): string {
  const decoded = target
    .replace(/&#(x[\da-f]+|\d+);?/gi, (whole, code: string) =>
      Number(`0${code}`) > 0x10ffff ? whole : String.fromCodePoint(Number(`0${code}`)),
    )
    .replace(/&(\w+);/g, (whole, name: string) =>
      Object.hasOwn(NAMED_SIGNS, name) ? (NAMED_SIGNS[name] ?? whole) : whole,
    );
  return decoded.replace(/[\t\n\r]/g, '').trim();
}

function addressesInProse(text: string): Address[] {
  const found: Address[] = [];
  IN_PROSE.lastIndex = 0;
  for (let match = IN_PROSE.exec(text); match; match = IN_PROSE.exec(text)) {
    const { scheme, web, sign, mail } = match.groups ?? {};
    const written = withoutWordsAfter(web ?? mail ?? '');
    const end = match.index + (scheme ?? sign ?? '').length + written.length;
    const host = hostOf(written);
    if (web === undefined) {
      const user = /[\w.+-]{0,64}$/.exec(text.slice(Math.max(0, match.index - 64), match.index))?.[0] ?? '';
      // In "tod@s.Es", the sign stands for a vowel and a space is missing.
      if (!/\.[A-Z][a-z]+$/.test(written))
        found.push({ start: match.index - user.length, end, host, kind: 'mail' });
      IN_PROSE.lastIndex = end;
    } else {
      found.push({ start: match.index, end, host, kind: 'web' });
      // What looks like an address in a path, as in `/@name@host.org`, leads nowhere else.
      PATH_AFTER_HOST.lastIndex = end;
      IN_PROSE.lastIndex = Math.max(end + (PATH_AFTER_HOST.exec(text)?.[0].length ?? 0), match.index + 1);
    }
  }
  return found;
}

function withoutWordsAfter(written: string): string {
  return written
    .slice(0, 300)
    .replace(WORDS_AFTER_HOST, '')
    .replace(/[._*-]{1,9}$/, '');
}

function hostOf(written: string): string {
  // A placeholder at the end is a port or a path, and one before a dot is a subdomain.
  const parts = written
    .replace(PLACEHOLDERS, '*')
    .replace(/\*{1,9}$/, '')
    .split('*');
  const known = parts.length === 1 ? parts.join('') : (parts.at(-1) ?? '').replace(/^[^.]*\.?/, '');
  return (domainToASCII(known) || known.toLowerCase()).replace(/\.$/, '');
}

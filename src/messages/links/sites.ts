import { parse } from 'tldts';
import { isEnglish, languageOf } from '../../model/language.ts';

/** What one owner registers: `bbc.co.uk`, or under a host of other people's pages, `someone.github.io`. */
export interface Site {
  domain: string;
  /** The domain without its suffix. */
  name: string;
  suffix: string;
  /** `unknown`: its suffix does not exist. `reserved`: it is for examples or private networks. */
  standing: 'registered' | 'hosted' | 'numeric' | 'unknown' | 'reserved';
}

const RESERVED_NAME =
  /(?:^|\.)(?:example(?:\.(?:com|net|org))?|test|invalid|localhost|localdomain|local|lan|internal|home\.arpa|tld)$/;
const RESERVED_NUMBER =
  /^(?:0|10|127|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168|192\.0\.2|198\.51\.100|203\.0\.113)\.|^\[::1?\]$/;

/** A host of one label, such as `localhost` or the word after "https://" in prose, has none. */
export function siteOf(host: string): Site | undefined {
  const { domain, domainWithoutSuffix, publicSuffix, isIcann, isPrivate, isIp } = parse(host, {
    allowPrivateDomains: true,
    validateHostname: false,
  });
  if (isIp)
    return {
      domain: host,
      name: host,
      suffix: '',
      standing: RESERVED_NUMBER.test(host) ? 'reserved' : 'numeric',
    };
  if (!host.includes('.')) return undefined;
  const site = { domain: domain ?? host, name: domainWithoutSuffix ?? host, suffix: publicSuffix ?? '' };
  if (RESERVED_NAME.test(host)) return { ...site, standing: 'reserved' };
  if (isPrivate) return { ...site, standing: 'hosted' };
  return { ...site, standing: isIcann ? 'registered' : 'unknown' };
}

/** Whether a site is the source's under the domain of a country of the locale, as `amazon.co.jp` is in Japanese. */
export function isCountrySite(site: Site, ofSource: Site, locale: string): boolean {
  if (site.name !== ofSource.name || site.standing !== 'registered' || ofSource.standing !== 'registered')
    return false;
  if (site.suffix === 'com') return isEnglish(locale);
  const ending = site.suffix.split('.').at(-1) ?? '';
  const language = languageOf(locale);
  if (!language || !/^[a-z]{2}$/.test(ending)) return false;
  const region = ending === 'uk' ? 'GB' : ending.toUpperCase();
  return (
    region === language.region ||
    region === new Intl.Locale(language.code, { script: language.script }).maximize().region ||
    language.code === new Intl.Locale('und', { region }).maximize().language
  );
}

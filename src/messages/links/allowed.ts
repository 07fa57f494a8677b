import { groupBy } from '../../model/collections.ts';
import { nearestName } from '../../model/nearest.ts';
import { blankedOut } from '../range.ts';
import { type Address, addressesIn, dottedNamesIn, namesIn } from './addresses.ts';
import { isExample, isKeyOfExample, isMadeUp, isNamedExample, isPointedTo } from './examples.ts';
import { isCountrySite, type Site, siteOf } from './sites.ts';

/** A source with one of its translations. */
export interface Pair {
  source: string;
  text: string;
  key: string;
  locale: string;
}

/** Each is compared with every address that a translation adds. */
const MOST_ADDRESSES = 100;

/** What a source allows one translation. */
export class Allowance {
  /** The sites of the source's addresses. */
  readonly #linked: Site[];
  readonly #pair: Pair;
  /** Those, and the sites that it only names, by their names. */
  readonly #named: Map<string, Site[]>;
  /** The source's examples that the translation lacks, and so may have made up anew. */
  readonly #replacedExamples: Address[] = [];
  /** The source's other addresses, whose sites the translation lacks. */
  readonly #lost: (Address & { site: Site })[] = [];

  constructor(pair: Pair) {
    const { source, text, key } = pair;
    const wanted = addressesIn(source);
    const mentioned = dottedNamesIn(blankedOut(source, wanted)).flatMap((host) => siteOf(host) ?? []);
    const [written, writtenNames] = [addressesIn(text), namesIn(text)];
    const kept = groupBy([...written, ...writtenNames], ({ host }) => host);
    const linkedDomains = new Set(written.map(({ host }) => siteOf(host)?.domain));
    const namedDomains = new Set(dottedNamesIn(text).map((host) => siteOf(host)?.domain));
    this.#linked = wanted.flatMap(({ host }) => siteOf(host) ?? []);
    this.#pair = pair;
    this.#named = groupBy([...this.#linked, ...mentioned], ({ name }) => name);
    for (const address of [...wanted, ...namesIn(source)].slice(0, MOST_ADDRESSES)) {
      const site = siteOf(address.host);
      if (isExample(address, site, source, key)) {
        if (!kept.get(address.host)?.pop()) this.#replacedExamples.push(address);
      } else if (site && !(address.kind === 'name' ? namedDomains : linkedDomains).has(site.domain)) {
        this.#lost.push({ ...address, site });
      }
    }
  }

  /** Where the source leads. */
  get sites(): Site[] {
    return [...this.#linked, ...this.#lost.map(({ site }) => site)];
  }

  /** It is asked about each added address in turn, since one example must not excuse a changed link too. */
  allows(address: Address, site: Site): boolean {
    const { kind, host } = address;
    const namesakes = this.#named.get(site.name) ?? [];
    if (namesakes.some((own) => own.domain === site.domain || isCountrySite(site, own, this.#pair.locale)))
      return true;
    if (this.#takesPlaceOfExample(address, site)) return true;
    if (kind === 'name') return isMadeUp(site) || !this.#takesPlaceOfSite(site);
    const hasLostLink = this.#lost.some((lost) => lost.kind !== 'name');
    if (kind === 'target') return site.standing === 'reserved' && !hasLostLink;
    if (isNamedExample(site) && host.replace(/^www\./, '') === site.domain) return true;
    if (site.standing === 'reserved' || isNamedExample(site)) return !hasLostLink;
    // `icon@2x.png` is no address, but `https://github.con` in place of a real one is a broken one.
    if (site.standing === 'unknown' && (kind === 'mail' || this.#linked.length === 0)) return true;
    // An input field may show a sample where the source describes one.
    const isSample = kind === 'mail' || /^\S+$/.test(this.#pair.text);
    return isSample && isKeyOfExample(this.#pair.key) && this.#linked.length === 0;
  }

  /** Translators make up examples under any name. A link that can be followed must be seen to be one. */
  #takesPlaceOfExample({ kind }: Address, site: Site): boolean {
    if (kind === 'target' && !isMadeUp(site)) return false;
    const index = this.#replacedExamples.findIndex(
      (example) => [kind, example.kind].includes('name') || (kind === 'mail') === (example.kind === 'mail'),
    );
    if (index !== -1 && this.#lost.length > 0) this.#replacedExamples.splice(index, 1);
    return index !== -1;
  }

  /** Two bare names may both be examples, unless the source sends its reader there or one looks like the other. */
  #takesPlaceOfSite({ name }: Site): boolean {
    return this.#lost.some(
      (lost) =>
        lost.kind !== 'name' ||
        isPointedTo(lost, this.#pair.source) ||
        nearestName(name, [lost.site.name]) !== undefined,
    );
  }
}

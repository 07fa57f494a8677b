// Scripts may take their texts from files that no set holds, or put those of a set in a place that was not found.
import { getOrCreate, sumOf } from '../../model/collections.ts';
import type { CodeFile } from '../code.ts';
import { isOfScripts } from '../files/languages.ts';
import type { Ledgers, UndefinedUse } from '../ledger.ts';
import type { Scope } from './scope.ts';

/** The keys that one translate function of a scope is called with. */
interface Outcome {
  found: Set<string>;
  lacking: Set<string>;
  uses: UndefinedUse[];
}

/** Fewer keys may all be new. */
const FEWEST_KEYS = 10;
const LACKING_FOR_EACH_FOUND = 3;
/** With these, vue-i18n, i18next and ngx-translate take texts while they run, such as those of a server. */
const ADDS_TEXTS = /\.(?:(?:merge|set)LocaleMessage|addResource(?:s|Bundle)|setTranslation)\(/;

/** Sets apart the calls of a function whose keys are nearly all lacking, while the sets or the program have others. */
export function setStraysApart(scopeOfFile: ReadonlyMap<CodeFile, Scope>, ledgers: Ledgers): void {
  const scopeOfPath = new Map(
    [...scopeOfFile]
      .filter(([{ source, sets }]) => isOfScripts(source.path) && sets === undefined)
      .map(([{ source }, scope]) => [source.path, scope]),
  );
  const outcomes = new Map<Scope, Map<string | undefined, Outcome>>();
  const outcomeOf = (path: string, maker: string | undefined) => {
    const scope = scopeOfPath.get(path);
    const byMaker = scope && getOrCreate(outcomes, scope, () => new Map<string | undefined, Outcome>());
    return (
      byMaker &&
      getOrCreate(byMaker, maker, (): Outcome => ({ found: new Set(), lacking: new Set(), uses: [] }))
    );
  };
  for (const { calls, undefinedUses } of ledgers.values()) {
    for (const { file, use } of calls) outcomeOf(file.source.path, use.maker)?.found.add(use.key);
    for (const use of undefinedUses) {
      const outcome = outcomeOf(use.place.file, use.maker);
      outcome?.lacking.add(use.written);
      outcome?.uses.push(use);
    }
  }
  for (const [{ homes, files }, byMaker] of outcomes) {
    const held = sumOf(homes, ({ reference }) => reference.entries.size);
    for (const { found, lacking, uses } of byMaker.values()) {
      const areMostLacking = lacking.size >= Math.max(FEWEST_KEYS, found.size * LACKING_FOR_EACH_FOUND);
      if (!areMostLacking) continue;
      const mayHaveOthers =
        held - found.size >= FEWEST_KEYS || files.some(({ source }) => ADDS_TEXTS.test(source.text));
      if (mayHaveOthers) for (const use of uses) use.isStray = true;
    }
  }
}

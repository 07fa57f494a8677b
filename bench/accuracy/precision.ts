// Draws a sample of the findings, each with what is needed to judge whether it is real.
import { catalogOf, textIn } from '../../src/model/catalog.ts';
import { groupBy } from '../../src/model/collections.ts';
import { textOf } from '../../src/model/entry.ts';
import { digestOf } from '../../src/model/lock.ts';
import { sourceOf } from '../../src/project/sources.ts';
import { checkSets } from '../../src/review/check.ts';

/** Up to `size` errors and as many warnings of one project. Their order depends on the seed and their ids alone. */
export async function sampleOfFindings({ name, project, sets }, size, seed) {
  const { findings } = await checkSets(project, sets, { ignoreCoverage: true });
  const drawn = findings
    .filter((finding) => !isPlainlyUntranslated(finding))
    .map((finding) => {
      const { set, locale, rule, key, problem } = finding;
      const id = digestOf([name, set, locale, rule, key, problem].join('\0'));
      return { finding, id, lot: digestOf(`${seed} ${id}`) };
    })
    .sort((a, b) => a.lot.localeCompare(b.lot));
  return [...groupBy(drawn, ({ finding }) => finding.severity).values()]
    .flatMap((own) => own.slice(0, size))
    .map(({ finding, id }) => ({ id, project: name, ...rowOf(sets, finding) }));
}

/** A key of another shape is no such key, and stays in the sample. */
function isPlainlyUntranslated({ rule, problem }) {
  return (
    rule === 'EMPTY_CONTENT' ||
    (rule === 'STRUCTURE' && ['is missing', 'has no counterpart'].includes(problem))
  );
}

function rowOf(sets, { set: name, severity, rule, locale, key, place, problem, detail }) {
  const set = sets.find(({ settings }) => settings.name === name);
  const catalog = catalogOf(set, locale);
  const entry = catalog?.entries.get(key);
  const source = entry && sourceOf(set, catalog, entry);
  return {
    runtime: set.runtime.name,
    severity,
    rule,
    file: place.file,
    line: place.line,
    locale,
    key,
    source: source ? textOf(source.entry) : (textIn(set.reference, key) ?? null),
    translation: entry ? textOf(entry) : null,
    finding: [`${problem}.`, detail].filter(Boolean).join(' '),
  };
}

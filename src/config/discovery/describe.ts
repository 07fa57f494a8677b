import { posix } from 'node:path';
import { escapeAttribute } from '../../formats/xml/edit.ts';
import { count } from '../../model/wording.ts';
import { Pattern } from '../pattern.ts';
import { type Discovery, type Family, TELLING_FOLDER } from './index.ts';

const PLAIN_FOLDER = /^(?:src|app|res|resources|properties|public|assets|static|conf|config|lib|packages)?$/i;

/** The configuration that states a discovery. */
export function configurationFor({ families, shopware }: Discovery): string {
  const taken = new Set<string>();
  const sets = [
    // Plain names choose first, since a star brings names of its own.
    ...families
      .toSorted((a, b) => Number(a.pattern.includes('*')) - Number(b.pattern.includes('*')))
      .map((family) => {
        const base = family.base === undefined ? '' : ` base="${family.base}"`;
        return setLines(nameOf(family, taken), formatElement(family), [
          `<locales pattern="${escapeAttribute(family.pattern)}"${base}/>`,
        ]);
      }),
    ...shopware.map(({ path, locales }) =>
      setLines(
        freeName(posix.basename(path, '.xml'), [''], taken),
        `<shopware6 type="config" file="${escapeAttribute(path)}"/>`,
        [
          '<locales>',
          ...locales.map((name, index) => `  <locale name="${name}"${index === 0 ? ' base="true"' : ''}/>`),
          '</locales>',
        ],
      ),
    ),
  ];
  return ['<phpunuhi>', '  <translations>', ...sets.flat(), '  </translations>', '</phpunuhi>', ''].join(
    '\n',
  );
}

/** One phrase for each thing that was found. */
export function findsOf({ families, shopware }: Discovery): string[] {
  return [
    ...families.map(({ pattern, base, sets }) => {
      const locales = new Set(sets.flatMap((set) => set.locales.map(({ name }) => name)));
      const facts = [
        ...(sets.length > 1 ? [count(sets.length, 'set')] : []),
        count(locales.size, 'locale'),
        base ? `base ${base}` : 'no base',
      ];
      return `${pattern} (${facts.join(', ')})`;
    }),
    ...shopware.map(({ path, locales }) => `${path} (${count(locales.length, 'locale')}, base en-GB)`),
  ];
}

function setLines(name: string, format: string, locales: string[]): string[] {
  const inner = [`<format>${format}</format>`, ...locales];
  return [`    <set name="${escapeAttribute(name)}">`, ...inner.map((line) => `      ${line}`), '    </set>'];
}

/** Symfony looks a unit up by its name or source, not by its id. */
function formatElement({ format, pattern }: Family): string {
  return format === 'xliff' && /(?:^|\/)translations\/\*\.%locale%/.test(pattern)
    ? '<xliff key="source"/>'
    : `<${format}/>`;
}

function nameOf({ pattern, sets }: Family, taken: Set<string>): string {
  const stems = sets.map(({ stem }) => stem);
  if (pattern.includes('*') && !taken.has('*') && !stems.some((stem) => taken.has(stem))) {
    for (const name of ['*', ...stems]) taken.add(name);
    return '*';
  }
  const folders = new Pattern(pattern).folder.split('/').filter((name) => !PLAIN_FOLDER.test(name));
  return freeName(
    folders.findLast((name) => !TELLING_FOLDER.test(name)) ?? folders.at(-1) ?? 'app',
    stems,
    taken,
  );
}

function freeName(wanted: string, stems: string[], taken: Set<string>): string {
  const namesUnder = (name: string) => [name, ...stems.map((stem) => `${name}.${stem}`)];
  let name = wanted;
  for (let number = 2; namesUnder(name).some((one) => taken.has(one)); number++) name = `${wanted}-${number}`;
  for (const one of namesUnder(name)) taken.add(one);
  return name;
}

import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { list, quote } from '../model/wording.ts';
import type { Plugin } from '../plugin.ts';
import { type Registry, withPlugins } from '../registry.ts';
import type { CommonFlags } from './options.ts';

/** What each kind of addition must have, beside its name. */
const MEMBERS: Record<keyof Plugin, string[]> = {
  formats: ['extensions', 'load'],
  exchanges: ['extensions', 'load'],
  translators: ['summary', 'shielding', 'limits', 'connect'],
  scanners: ['extensions', 'load'],
  rules: ['summary', 'check'],
};

/** Only the command line can name a plugin: a configuration may come with a pull request. */
export async function loadRegistry({ plugin: files = [] }: CommonFlags): Promise<Registry> {
  const plugins: Plugin[] = [];
  for (const file of files) {
    const loaded = (await import(/* webpackIgnore: true */ pathToFileURL(file).href).catch(
      (error: unknown) => {
        throw new UnuhiError(
          `Cannot load the plugin ${file}: ${existsSync(file) ? messageOf(error) : 'it does not exist.'}`,
        );
      },
    )) as { default?: unknown };
    const objection = objectionTo(loaded.default ?? loaded);
    if (objection) throw new UnuhiError(`${file} is no plugin. ${objection}`);
    plugins.push(loaded.default ?? (loaded as Plugin));
  }
  return withPlugins(plugins);
}

function objectionTo(plugin: unknown): string | undefined {
  const kinds = Object.entries(MEMBERS).filter(([kind]) => kind in Object(plugin));
  if (kinds.length === 0) return `Export an object with ${list(Object.keys(MEMBERS), 'or')}.`;
  for (const [kind, members] of kinds) {
    const items = (plugin as Record<string, unknown>)[kind];
    if (!Array.isArray(items)) return `${kind} must be a list.`;
    const lacking = ['name', ...members].find((member) => items.some((item) => !(member in Object(item))));
    if (lacking) return `Each of its ${kind} needs ${quote(lacking)}.`;
  }
  return undefined;
}

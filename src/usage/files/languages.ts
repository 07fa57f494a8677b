import { posix } from 'node:path';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import type { Packages } from '../../runtimes/manifests.ts';
import type { Runtime } from '../../runtimes/runtime.ts';

const endings = (names: string) => names.split(/\s+/).map((name) => `.${name}`);

const SCRIPTS = endings('js jsx mjs cjs ts tsx mts cts vue svelte astro mdx coffee gjs gts marko riot elm');
const PHP = endings('php phtml inc latte volt');
const RUBY = endings('rb rake erb haml slim jbuilder builder rabl arb prawn axlsx ruby');
/** Programs in any language render these. */
const TEMPLATES = endings(`html htm twig mjml hbs handlebars mustache ejs pug jade njk liquid tpl tmpl gohtml
  jinja jinja2 j2 eta edge`);
const OTHER_PROGRAMS =
  endings(`py go rs java kt scala groovy jsp ftl vm cs vb cshtml razor xaml axaml swift m mm
  dart c cc cpp qml lua ex exs heex eex cr ecr clj cljs pl`);
const DATA = endings('json json5 jsonc yaml yml toml xml neon');

const TRANSLATING_CALL =
  /(?<![\w-]|'(?=translate\('))(?:[tT]|_{1,2}|[tT]r|trans|[tT]ranslate|n?gettext|i18n)(?:\( ?["'`]| ["'])|\{\{ ?(?:t|_) |\$t\(|\| ?(?:t|trans|translate|i18n)\b|\bdata-i18n\b/;

const BY_MANIFEST: Record<keyof Packages, readonly string[]> = {
  'package.json': SCRIPTS,
  'composer.json': PHP,
  Gemfile: RUBY,
  'pubspec.yaml': ['.dart'],
  'go.mod': ['.go'],
  'requirements.txt': ['.py'],
  'pyproject.toml': ['.py'],
};

/** One name for all files that run together, such as `.ts` and `.vue`. */
export function programmingLanguageOf(path: string): string {
  const ending = posix.extname(path);
  return [SCRIPTS, PHP, RUBY].find((language) => language.includes(ending))?.[0] ?? ending;
}

export function isScript(path: string): boolean {
  return SCRIPTS.includes(posix.extname(path));
}

/** A script, or a template that the scanner of Angular and Vue reads. */
export function isOfScripts(path: string): boolean {
  return isScript(path) || path.endsWith('.html');
}

export function isTemplate(path: string): boolean {
  return TEMPLATES.includes(posix.extname(path));
}

export function isSource(path: string): boolean {
  return [SCRIPTS, PHP, RUBY, TEMPLATES, OTHER_PROGRAMS].some((all) => all.includes(posix.extname(path)));
}

/** Menus, forms and routes are often data, with keys for their labels. */
export function isData(path: string): boolean {
  return DATA.includes(posix.extname(path)) && !/[-.]lock\.\w+$/.test(path);
}

/** Such data may give values to all messages, as the options of i18next do. */
export function mayHoldSettings(path: string): boolean {
  return /i18n|intl|config|settings|options/i.test(posix.basename(path)) || /(?:^|\/)config\//.test(path);
}

/** Whether the runtime's own programs have such files. Nothing where that is not known. */
export function isWrittenFor(path: string, { code, packages = {} }: Runtime): boolean | undefined {
  const manifests = Object.keys(packages) as (keyof Packages)[];
  const own = [...(code?.writtenIn ?? []), ...manifests.flatMap((manifest) => BY_MANIFEST[manifest])];
  if (own.some((ending) => path.endsWith(ending))) return true;
  return own.length === 0 || isTemplate(path) || !isSource(path) ? undefined : false;
}

/** Whether scripts may load the set themselves. */
export function isForScripts(set: TranslationSet): boolean {
  if (set.runtime.code?.namesFileInKey?.(set)) return false;
  return !isKnown(set) || isWrittenFor('index.js', set.runtime) !== false;
}

/** What can be told of a file without knowing its language. */
export function seemsToTranslate(text: string): boolean {
  return TRANSLATING_CALL.test(text);
}

// The frameworks that treat a bundle in their own way, and that the files around it give away.
import { remembered } from '../../model/collections.ts';
import { isLocaleName } from '../../model/language.ts';
import type { RuntimeSet } from '../runtime.ts';
import { type View, viewIn } from './views.ts';

/** What is known of the program that loads a bundle. */
export interface Host {
  /** Whether a text goes through MessageFormat even without arguments. */
  formatsAll: boolean;
  /** The view of Jenkins that the bundle belongs to. */
  view: View | undefined;
  /** For a plug-in of Eclipse, the texts of the files that name keys as `%key`. */
  eclipseFiles: string | undefined;
  /** Wicket fills in `${name}`, and looks for a component's keys in the bundles of all that enclose it. */
  isWicket: boolean;
  /** Whether Keycloak lays it over the bundles of other themes. */
  overlaysThemes: boolean;
  /** Whether it belongs to a theme of Keycloak that inherits the texts of another, in each language. */
  hasParent: boolean;
}

const IN_ECLIPSE_PLUGIN = /^((?:.*\/)?)(?:src\/(?!main\/)|OSGI-INF\/|plugin[._][^/]*$)/;
const JENKINS_MESSAGES = /^((?:.*\/)?src\/main\/resources\/).+\/Messages(?:_\w+)?\.properties$/;
const JENKINS_PACKAGE = /\/main\/resources\/(?:hudson|jenkins|io\/jenkins|org\/jenkinsci)\//;
const IN_THEME = /^((?:.*\/)?(login|email|account|admin)\/)messages\/messages_\w+\.properties$/;
const OF_WICKET = /(?:\.utf8|\/wicket-package)\.properties$/;
const FOR_ALL_THEMES = /(?:^|\/)theme-resources\/messages\/[^/]+$/;

/** Groovy is a view only among the resources. Elsewhere it is a class. */
export function viewPathsOf(stem: string): string[] {
  return [`${stem}.jelly`, ...(stem.includes('src/main/resources/') ? [`${stem}.groovy`] : [])];
}

/** The path without its locale and ending. */
function stemOf(path: string): string {
  const [ending = '', locale = ''] =
    /(?:(?<!^|\/)_([a-z]{2,3}(?:_[A-Z\d]\w*)?))?\.properties$/.exec(path) ?? [];
  return path.slice(0, isLocaleName(locale) ? -ending.length : path.lastIndexOf('.'));
}

/** Maven keeps a class apart from its resources, and `Page$Step` is written in the file of `Page`. */
function classOf(stem: string): string {
  return `${stem.replace('src/main/resources/', 'src/main/java/').replace(/\$.*/, '')}.java`;
}

function tellingFilesOf(path: string) {
  const inFolder = (pattern: RegExp, ...names: string[]) => {
    const folder = pattern.exec(path)?.[1];
    return folder === undefined ? [] : names.map((name) => folder + name);
  };
  const stem = stemOf(path);
  return {
    views: viewPathsOf(stem),
    eclipse: inFolder(IN_ECLIPSE_PLUGIN, 'META-INF/MANIFEST.MF', 'plugin.xml', 'fragment.xml'),
    jenkins: inFolder(JENKINS_MESSAGES, 'index.jelly'),
    wicket: [`${stem}.html`, classOf(stem)],
    theme: inFolder(IN_THEME, 'theme.properties'),
  };
}

export function sideFileOf(path: string): string[] {
  return Object.values(tellingFilesOf(path)).flat();
}

export const hostOf = remembered(({ reference, sideFiles }: RuntimeSet): Host => {
  const { path } = reference.source;
  const files = tellingFilesOf(path);
  const textsOf = (paths: string[]) => paths.flatMap((one) => sideFiles?.get(one) ?? []);
  const viewPath = files.views.find((one) => sideFiles?.has(one));
  const view = viewPath === undefined ? undefined : viewIn(viewPath, sideFiles?.get(viewPath) ?? '');
  const isJenkins =
    files.jenkins.length > 0 && (JENKINS_PACKAGE.test(path) || textsOf(files.jenkins).length > 0);
  const eclipseFiles = textsOf(files.eclipse).join('\n');
  const [theme] = textsOf(files.theme);
  const hasParent = /^[ \t]*parent[ \t]*[=:][ \t]*\S/m.test(theme ?? '');
  // The other two kinds of theme hand their texts to a script.
  const isOfTemplates = theme !== undefined && /^(?:login|email)$/.test(IN_THEME.exec(path)?.[2] ?? '');
  return {
    formatsAll: view !== undefined || isJenkins || isOfTemplates,
    view,
    eclipseFiles: /org\.eclipse\.|^Eclipse-/m.test(eclipseFiles) ? eclipseFiles : undefined,
    isWicket: OF_WICKET.test(path) || /\bwicket[:.]/.test(textsOf(files.wicket).join()),
    overlaysThemes: hasParent || FOR_ALL_THEMES.test(path),
    hasParent,
  };
});

import { spawnSync } from 'node:child_process';
import { makeFolder } from './folders.ts';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

export function resources(body, attributes = '') {
  const lines = [body].flat().map((line) => `    ${line}\n`);
  return `<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2"${attributes}>\n${lines.join('')}</resources>\n`;
}

export const string = (name, content, attributes = '') =>
  `<string name="${name}"${attributes}>${content}</string>`;

export function plurals(name, forms) {
  const items = Object.entries(forms).map(([form, text]) => `<item quantity="${form}">${text}</item>`);
  return `<plurals name="${name}">${items.join('')}</plurals>`;
}

export const array = (name, ...items) =>
  `<string-array name="${name}">${items.map((item) => `<item>${item}</item>`).join('')}</string-array>`;

/** The files of an app. A key is a folder's qualifiers, and may go on with a file's name: `de`, `de/more`, `/more`. */
export function app(bodies, folder = 'app/src/main/res') {
  return Object.fromEntries(
    Object.entries(bodies).map(([place, body]) => {
      const [qualifiers, name = 'strings'] = place.split('/');
      return [`${folder}/values${qualifiers && `-${qualifiers}`}/${name}.xml`, resources(body)];
    }),
  );
}

function aapt2(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync('aapt2', args, { cwd, encoding: 'utf8', maxBuffer: 1e9 });
  return { isBuilt: status === 0, output: stdout + stderr };
}

/** Compiles the files under `res`, and returns what aapt2 says. */
export function compile(files) {
  const folder = makeFolder({ ...files, 'AndroidManifest.xml': '<manifest package="org.example.app"/>' });
  return { folder, ...aapt2(folder, 'compile', '--dir', 'res', '-o', 'compiled.zip') };
}

export function build(files) {
  const compiled = compile(files);
  if (!compiled.isBuilt) return compiled;
  const inputs = ['-I', FRAMEWORK, '--manifest', 'AndroidManifest.xml', 'compiled.zip'];
  return { ...compiled, ...aapt2(compiled.folder, 'link', '--java', 'java', '-o', 'app.apk', ...inputs) };
}

/** The base's strings in a built app, without their spans. */
export function builtStrings({ folder }) {
  const { output } = aapt2(folder, 'dump', 'resources', 'app.apk');
  const found = output.matchAll(
    / string\/(\w+)\n {6}\(\) (?:\(styled string\) )?"([^]*?)"(?: \w+[:;][^\n"]*)?\n(?= {4}resource| {2}type|$)/g,
  );
  // The dump indents each further line of a text.
  return Object.fromEntries(Array.from(found, ([, name, text]) => [name, text.replace(/\n {6}/g, '\n')]));
}

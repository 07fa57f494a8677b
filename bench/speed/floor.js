// The least that any checker must do: parses the files that it is given, and checks nothing.
import { readFileSync } from 'node:fs';

const paths = process.argv.slice(2);
const yaml = paths.some((path) => !path.endsWith('.json')) ? (await import('js-yaml')).default : undefined;

for (const path of paths) {
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  if (path.endsWith('.json')) JSON.parse(text);
  // With `json`, a repeated key is no error.
  else yaml.safeLoad(text, { json: true });
}

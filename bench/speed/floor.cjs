// The least that any checker must do: parses the files that it is given, and checks nothing.
/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS starts sooner, and a slow floor would flatter us. */
const { readFileSync } = require('node:fs');

for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  if (path.endsWith('.json')) JSON.parse(text);
  // With `json`, a repeated key is no error.
  else require('js-yaml').safeLoad(text, { json: true });
}

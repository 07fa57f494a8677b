import { createHash } from 'node:crypto';
import { escapeAttribute } from '../../formats/xml/edit.ts';
import type { EditorData } from './data.ts';
import { STYLE } from './style.ts';

const BODY = `<header>
  <h1 id="title"></h1>
  <input id="search" type="search" placeholder="Search keys and texts  ( / )" aria-label="Search">
  <select id="group" aria-label="Group"></select>
  <div id="filters" role="group" aria-label="Show"></div>
  <button id="download" type="button"></button>
</header>
<nav id="locales" aria-label="Locales"></nav>
<main>
  <p id="notice" role="status"></p>
  <ol id="rows"></ol>
  <p id="end"></p>
</main>
<footer>
  <span><kbd>Ctrl</kbd> <kbd>Enter</kbd> or <kbd>Alt</kbd> <kbd>↓</kbd> next</span>
  <span><kbd>Alt</kbd> <kbd>↑</kbd> previous</span>
  <span><kbd>Alt</kbd> <kbd>Enter</kbd> copy the source</span>
  <span><kbd>Ctrl</kbd> <kbd>S</kbd> download</span>
  <span>Edits stay in this browser until you download them and send the file back.</span>
</footer>`;

/** One file that asks for no other. Users' text is in it only as JSON, which the script shows as text. */
export function documentOf(data: EditorData, script: string): string {
  const code = script.replace(/<(?=\/script|!--)/gi, '\\x3c');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeAttribute(data.set)} · Unuhi</title>
<style>${STYLE}</style>
</head>
<body>
${BODY}
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="module">${code}</script>
</body>
</html>
`;
}

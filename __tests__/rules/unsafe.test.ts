import { once } from 'node:events';
import { createServer } from 'node:http';
import { marked } from 'marked';
import { planImport } from '../../src/exchange/import.ts';
import { sheetOf } from '../../src/exchange/sheet.ts';
import { unsafeFault } from '../../src/messages/unsafe/compare.ts';
import { faultsOfText } from '../../src/rules/new-text.ts';
import { launchBrowser } from '../support/browser.ts';
import { brief, checkFiles, newFindings, reviewFiles, setOf } from '../support/findings.ts';
import { describeInFullSuite } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';

const faultOf = (text, source = 'Help') => unsafeFault({ text: source }, text);
const HANDLER = '<img src=x onerror=run()>';

const asHtml = (text) => `<div>${text}</div><p class="next">Next</p>`;
const asMarkdown = (text) => marked.parse(text);
const inAttribute = (text) => `<a title="${text}">x</a>`;

/** What it shows, the text, the part that is marked, and the page on which it runs code. */
const RUNNING = [
  ['a script in mixed case', 'a <ScRiPt>run()</sCrIpT>', '<ScRiPt>'],
  ['an event attribute', HANDLER, 'onerror=run()'],
  ['a slash for a space', '<svg/onload=run()>', 'onload=run()'],
  ['no space after a value', '<img src="x"ONERROR = "run()">', 'ONERROR = "run()"'],
  ['a tag that the page closes', '<img src=x onerror=run() ', 'onerror=run()'],
  ['a ">" in a value', '<img alt=">" src=x onerror=run()>', 'onerror=run()'],
  ['a tag that a fragment drops', '<body onload=run()>', 'onload=run()'],
  ['entities in a scheme', '<a href="&#106avascript&colon;run()">x</a>', 'href="&#106avascript&colon;run()"'],
  ['control characters', '<a href="\x01 java\tscript:run()">x</a>', 'href="\x01 java\tscript:run()"'],
  ['srcdoc', '<iframe srcdoc="&lt;script>top.run()&lt;/script>">', /^<iframe/],
  ['a link that SVG sets', '<svg><a><set attributeName=href to=javascript:run() /><text y=9>x', /^to=/],
  ['a tag after raw text', `<noscript><p title="</noscript>${HANDLER}">`, 'onerror=run()'],
  ['a comment that ends at once', `<!-->${HANDLER}-->`, 'onerror=run()'],
  ['a comment that ends oddly', `<!-- --!>${HANDLER}-->`, 'onerror=run()'],
  ['a Markdown link', '[x](JavaScript:run()).', 'JavaScript:run()', asMarkdown],
  ['a Markdown link with an entity', '[x](<&#106;avascript:run()>)', '&#106;avascript:run()', asMarkdown],
  ['a Markdown link with an escape', '[x](javascript\\:run())', 'javascript\\:run()', asMarkdown],
  ['an autolink', '<javascript:run()>', 'javascript:run()', asMarkdown],
  ['an autolink with a no-break space', '<javascript:run(\xa0)>', 'javascript:run(\xa0)', asMarkdown],
  ['a reference', '[x][1]\n\n[1]:\n javascript:run() "x"', 'javascript:run()', asMarkdown],
  ['a tag after Markdown code', `\`<a title="\`${HANDLER}">`, 'onerror=run()', asMarkdown],
  ['a text that ends an attribute', 'x" onclick="run()', /^onclick/, inAttribute],
  ['a text that adds an address', 'x" href="javascript:run()', /^href/, inAttribute],
  ['a text that is an address', 'javascript:run()', 'javascript:run()', (text) => `<a href="${text}">x</a>`],
];

const INERT = [
  ['escaped markup', '&lt;script&gt;run()&lt;/script&gt;'],
  ['a comment', `<!-- ${HANDLER} -->`],
  ['markup in a value', `<a title="${HANDLER}">x</a>`, '<a title="Help">y</a>'],
  ['a space after "<"', '< script>run()</script>'],
  ['a scheme in a path', '<a href="#javascript:run()">x</a>'],
  ['a scheme in a title', '<a title="javascript:run()">x</a>'],
  ['labels', 'Data: 5, [JavaScript]: data: 5, 6 (javascript: on)'],
  ['an option after a quotation', 'Set "mode" onboarding=run()'],
  ['elements that lack their attribute', '<base> <object> <link> <meta> <embed>'],
];

describe('one text', () => {
  test.each(RUNNING.map((row) => row.slice(0, 3)))('finds %s', (_, text, marked) => {
    const { start, end } = faultOf(text).range;
    expect(text.slice(start, end)).toEqual(
      typeof marked === 'string' ? marked : expect.stringMatching(marked),
    );
  });

  test.each(
    [
      ['a form', '<form action="/x">', 'adds the element'],
      ['formaction', '<button formaction="/x">', 'adds the attribute'],
      ['a style', '<style>p{color:red}</style>', 'adds the element'],
      ['a base', '<base href="/x">', 'adds the element'],
      ['a refresh', '<meta http-equiv=refresh content=0>', 'adds the element'],
      ['an object', '<object data=x>', 'adds the element'],
      ['a later image of a set', '<img srcset="a.png 1x,data:image/png,x 2x">', 'adds a'],
      ['an address in a style', `<p style="background:url('data:image/png,x')">`, 'adds a'],
      ['an address in doubled apostrophes', "<a href=''javascript:run()''>{0}</a>", 'adds a'],
      [
        'a call between doubled apostrophes',
        `<a onclick="alert(''+run()+'')">`,
        'changes',
        `<a onclick="alert(''Hi'')">`,
      ],
      [
        'a window on another site',
        `<a onclick="window.open('//b.example')">`,
        'changes',
        `<a onclick="window.open('/a')">`,
      ],
      ['a frame with an address beside words in brackets', '<iframe src=/x>', 'adds', '<no frame>'],
      ['a Markdown image', '![x](data:image/svg+xml,x)', 'adds a'],
      ['a branch after an open value', `{n, plural, one {<a title="} other {${HANDLER}">}}`, 'onerror'],
      ['a form after a pipe', `<a title="|${HANDLER}">`, 'onerror'],
      ['a name that a choice completes', '<scr{n, select, a {x} other {ipt}} src=x>', '<script>'],
      ["vue-i18n's quoting", "{'<'}script src=x>", '<script>'],
      ['a changed script', '<script>b()</script>', 'changes the element', '<script>a()</script>'],
      ['another script file', '<script src=/b.js></script>', 'changes', '<script src=/a.js></script>'],
      ['a changed handler', '<a onclick="a();b()">x</a>', 'changes the attribute', '<a onclick="a()">x</a>'],
      ['code where the source has prose', '<script>run()</script>', 'adds', 'Use a <script> tag'],
      ['an open script beside a word in brackets', '<script>run()', 'adds', 'Enter <name>'],
      [
        'a branch among very many',
        `${'{n, select, a {x} b {y}}'.repeat(20)}{n, select, a {x} b {${HANDLER}}}`,
        'onerror',
      ],
      ['a component with an action', '<form action=//x.example>x</form>', 'changes', '<form>y</form>'],
      ['a frame of another site', '<iframe src=//b.example>', 'changes', '<iframe src=//a.example>'],
      ['an address for an address', 'javascript: run()', 'adds a', 'https://example.com/help'],
      ['tags that overlap without end', '<a '.repeat(50_000), 'too tangled'],
    ].map(([name, text, problem, source]) => ({ name, text, problem, source })),
  )('finds $name', ({ text, problem, source }) => expect(faultOf(text, source).problem).toContain(problem));

  test.each([
    ...INERT.map(([name, text, source = 'Help']) => [name, text, source]),
    ['prose about a tag', 'Das <script>-Tag (optional)', 'The <script> tag'],
    ['prose about two tags', 'Zwischen <script> und </script>', 'Between <script> and </script>'],
    ['a component', '<form>Formular</form> <style>{name}</style>', '<form>Form</form> <style>it</style>'],
    ['a placeholder in a component', '<style>{{n, a: b}} neu</style>', '<style>{{n, a: b}} new</style>'],
    ['prose about a scheme', 'javascript:void(0) ist schlecht', 'Avoid javascript:void(0)'],
    ['a translated word in brackets', 'zeichne <Form>', 'draw <shape>'],
    ['translated words in brackets', '<Style par défaut>', '<Default style>'],
    ['words in brackets that start like a tag', '<Form auswählen>', '<select a shape>'],
    ['a date after its label', 'Data:dd/mm, hh', 'Date: dd/mm, hh'],
    ['a dialog with an apostrophe', `<a onclick='alert("l&#39;un & deux")'>`, `<a onclick='alert("one")'>`],
    ['a dialog in doubled apostrophes', `<a onclick="confirm(''Ja?'')">`, `<a onclick="confirm(''Yes?'')">`],
    [
      "a window on the site's other language",
      `<a onclick="window.open('/de/a')">`,
      `<a onclick="window.open('/en/a')">`,
    ],
    [
      'spaces in the code of an action',
      '<form action="javascript: go (1)">',
      '<form action="javascript:go(1)">',
    ],
    ['a numbered argument', '%2$s <a onclick="%1$s">x</a>', '<a onclick="%s">y</a> %s'],
    ['a translated dialog', `<a onclick="confirm('Ja?');">x</a>`, `<a onclick="confirm('Yes?')">y</a>`],
    ["a frame of the site's other language", '<iframe src="/de">', '<iframe src="/en">'],
    ['an address that the source has', '<a href="javascript:;">x</a>', "<a href='javascript:;'>y</a>"],
  ])('spares %s', (_, text, source) => {
    expect(faultOf(text, source)).toBeUndefined();
  });
});

describe('in a project', () => {
  const pair = (source, text, options) => projectFiles({ en: { m: source }, de: { m: text } }, options);

  test('MARKUP does not repeat it', async () => {
    const { findings } = await checkFiles(pair('<b>Go</b>', '<b>Los</b><script>run()</script>'));
    expect(findings.map(brief)).toEqual([expect.stringMatching(/^UNSAFE de m de.json:\d+:\d+$/)]);
  });

  test('a link that does nothing is spared only in a left-over key', async () => {
    const link = '<a href="javascript:void(0);">x</a>';
    const files = projectFiles({ en: { m: 'Go' }, de: { m: link, more: link } });
    expect((await checkFiles(files, { rules: ['UNSAFE'] })).findings).toMatchObject([{ key: 'm' }]);
  });

  test('a key that the source lacks is checked too', async () => {
    const files = projectFiles({ en: { m: 'Go' }, de: { m: 'Los', more: HANDLER } });
    expect((await checkFiles(files, { rules: ['UNSAFE'] })).findings).toMatchObject([{ key: 'more' }]);
  });

  test.each([
    ['a changed translation is new', 'Go', { 'de.json': { m: `Ab ${HANDLER}` } }, [/de.json:\d+:\d+$/]],
    ['an old fault stays old', 'Go', { 'en.json': { m: '<img onerror=other()>' } }, []],
    ['a source that drops it warns there', HANDLER, { 'en.json': { m: 'Go' } }, [/en.json.*warning/]],
    ['a deleted source is no fault', HANDLER, { 'en.json': { other: 'Go' } }, []],
  ])('in a review, %s', async (_, source, changes, expected) => {
    const result = await reviewFiles(pair(source, `Los ${HANDLER}`), changes, { rules: ['UNSAFE'] });
    expect(newFindings(result)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  test('a new text must pass although the rule is off', async () => {
    const set = await setOf(pair('Go', 'Los'));
    set.settings.checks.levels.set('UNSAFE', 'off');
    const text = { catalog: set.catalogs[1], key: 'm', value: HANDLER };
    expect(faultsOfText(set, text, { text: 'Go' })).toMatchObject([{ severity: 'error' }]);
  });

  test.each([
    ['a link to another site', 'Siehe https://gitlab.com/a', 'another site'],
    ['garbled letters', 'ZurÃ¼ck', 'garbled'],
  ])('a new text gets a warning for %s', async (_, value, problem) => {
    const set = await setOf(pair('Go', 'Los'));
    const faults = faultsOfText(
      set,
      { catalog: set.catalogs[1], key: 'm', value },
      { text: 'See https://github.com/a' },
    );
    expect(faults).toMatchObject([{ severity: 'warning', problem: expect.stringContaining(problem) }]);
  });

  test('an imported source vouches neither for itself nor for its translation', async () => {
    const set = await setOf(pair('Go', 'Los'));
    const cells = ['en', 'de'].map((locale) => ({ id: 'm', locale, value: HANDLER, line: 2 }));
    const { incoming, remarks } = planImport(set, sheetOf(set, {}), cells, []);
    expect(incoming).toEqual([]);
    expect(remarks.map(({ message }) => message.includes('onerror'))).toEqual([true, true]);
  });
});

describeInFullSuite('Chromium', () => {
  let browser, page, body;
  const server = createServer((request, response) => {
    response.setHeader('content-type', 'text/html');
    response.end(
      request.url === '/' ? `<!doctype html><script>run = () => { ran = true }</script>${body}` : '',
    );
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchBrowser();
    page = await browser.newPage();
  }, 60_000);
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function runsCode(markup, patience) {
    body = markup;
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(`new Promise(requestAnimationFrame).then(() =>
      document.querySelector('a')?.dispatchEvent(new MouseEvent('click')))`);
    return page.waitForFunction('window.ran', undefined, { timeout: patience }).then(
      () => true,
      () => false,
    );
  }

  test.each(RUNNING.map(([name, text, , render = asHtml]) => [name, render(text)]))(
    'runs %s',
    async (_, markup) => {
      expect(await runsCode(markup, 3000)).toBe(true);
    },
  );

  test('runs none of the texts that are spared', async () => {
    expect(await runsCode(INERT.map(([, text]) => asHtml(text)).join(''), 500)).toBe(false);
  });

  test('has no event that would be missed', async () => {
    const events =
      await page.evaluate(`Object.keys(HTMLElement.prototype).concat(Object.keys(Element.prototype))
      .filter((name) => name.startsWith('on'))`);
    expect(events.length).toBeGreaterThan(80);
    expect(events.filter((name) => !faultOf(`" ${name}="run()`))).toEqual([]);
  });
});

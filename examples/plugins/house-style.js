// Additions of each kind but a file format. Load it with --plugin.
const ellipsis = {
  name: 'ELLIPSIS',
  summary: 'Three dots stand for an ellipsis.',
  level: 'warning',
  check: ({ value }) => (value.includes('...') ? 'has three dots in place of "…"' : undefined),
};

const brackets = {
  name: 'brackets',
  summary: 'Brackets each text, to show what is not translatable yet',
  shielding: 'xml',
  limits: { texts: 1000, bytes: 1_000_000, requests: 1 },
  connect: () => async (batch) => batch.passages.map(({ text }) => `⟦${text}⟧`),
};

// Its options become the flags --house-url and --house-key, and the variable HOUSE_KEY.
const house = {
  name: 'house',
  summary: "The company's own translation server",
  shielding: 'xml',
  limits: { texts: 100, bytes: 100_000, requests: 2 },
  options: [
    { name: 'house-url', kind: 'address', description: 'the address of the server', required: true },
    { name: 'house-key', kind: 'key', description: 'the key for the server', variables: ['HOUSE_KEY'], required: true },
  ],
  connect: (options) => async ({ from, to, passages }, signal) => {
    const response = await fetch(options['house-url'], {
      method: 'POST',
      headers: { authorization: `Bearer ${options['house-key']}`, 'content-type': 'application/json' },
      body: JSON.stringify({ from, to, texts: passages.map(({ text }) => text) }),
      signal,
    });
    if (!response.ok) throw new Error(`The server answered ${response.status}: ${await response.text()}`);
    return response.json();
  },
};

const liquid = {
  name: 'liquid',
  extensions: ['.liquid'],
  load: () => (text) => ({
    uses: Array.from(text.matchAll(/'([\w.]+)' \| t\b/g), (match) => ({ key: match[1], offset: match.index })),
  }),
};

const lines = {
  name: 'lines',
  extensions: ['.lines'],
  load: () => ({
    write({ rows }) {
      const all = rows.flatMap(({ id, cells }) => [...cells].map(([locale, { text }]) => [id, locale, text]));
      return [{ suffix: '.lines', text: all.map((fields) => JSON.stringify(fields)).join('\n') }];
    },
    read(bytes) {
      const all = new TextDecoder().decode(bytes).trim().split('\n').map((line) => JSON.parse(line));
      return { cells: all.map(([id, locale, value], index) => ({ id, locale, value, line: index + 1 })) };
    },
  }),
};

export default { rules: [ellipsis], translators: [brackets, house], scanners: [liquid], exchanges: [lines] };

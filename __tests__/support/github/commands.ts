const knownCommands = new Set(
  `add-mask add-matcher add-path debug echo endgroup error group notice remove-matcher save-state set-env
  set-output stop-commands warning`.split(/\s+/),
);

const unescapeData = (text) => text.replace(/%(?:0D|0A|25)/g, decodeURIComponent);
const unescapeProperty = (text) => text.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent);

// `::` counts after leading white space; the older `##[` counts anywhere in a line.
const syntaxes = [
  { pattern: /^\s*::(.*?)::(.*)$/s, separator: ',' },
  { pattern: /##\[([^\]]*)\](.*)$/s, separator: ';' },
];

function parseLine(line, isCommand) {
  for (const { pattern, separator } of syntaxes) {
    const [, head = '', message] = pattern.exec(line) ?? [];
    const [name] = head.split(' ');
    if (!isCommand(name)) continue;
    const pairs = head
      .slice(name.length)
      .split(separator)
      .map((pair) => /^([^=]+)=(.+)$/s.exec(pair.trimStart()))
      .filter(Boolean);
    const properties = Object.fromEntries(pairs.map(([, key, value]) => [key, unescapeProperty(value)]));
    return { command: name.toLowerCase(), properties, message: unescapeData(message) };
  }
}

/** The `{command, properties, message}` that the runner would obey in a log. */
export function parseCommands(log) {
  const commands = [];
  let resumeToken;
  for (const line of log.split(/\r\n|[\r\n]/)) {
    if (resumeToken !== undefined) {
      if (parseLine(line, (name) => name === resumeToken)) resumeToken = undefined;
      continue;
    }
    const found = parseLine(line, (name) => knownCommands.has(name.toLowerCase()));
    if (!found) continue;
    commands.push(found);
    if (found.command === 'stop-commands' && found.message) resumeToken = found.message;
  }
  return commands;
}

/** Reads the file behind `GITHUB_OUTPUT`: `name=value` lines and `name<<DELIMITER` blocks. */
export function parseOutputs(text) {
  const matches = text.matchAll(/^([^=<\n]+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm);
  return Object.fromEntries([...matches].map(([, name, value, , block]) => [name, value ?? block]));
}

import { VERSION } from '../version.ts';

const args = process.argv.slice(2);

// Scripts probe for the tool this way, so the answer loads nothing else.
if (args.length === 1 && args[0] === '--version') {
  process.stdout.write(`${VERSION}\n`);
} else {
  const { run } = await import('./program.ts');
  await run(args);
}

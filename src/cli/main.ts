import { VERSION } from '../version.ts';
import { useCompileCache } from './compile-cache.ts';

const args = process.argv.slice(2);

// Scripts probe for the tool this way, so the answer loads nothing else.
if (args.length === 1 && args[0] === '--version') {
  process.stdout.write(`${VERSION}\n`);
} else {
  useCompileCache();
  const { run } = await import('./program.ts');
  await run(args);
}

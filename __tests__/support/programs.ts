import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** `describe` for tests that need a program. Without it they are skipped, or with `UNUHI_REQUIRE_PROGRAMS` fail. */
export function describeWith(program) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = [program, `${program}.exe`];
  if (folders.some((folder) => names.some((name) => existsSync(join(folder, name))))) return describe;
  if (process.env.UNUHI_REQUIRE_PROGRAMS) {
    throw new Error(`${program} is not on PATH, and UNUHI_REQUIRE_PROGRAMS forbids skipping its tests.`);
  }
  process.stderr.write(`Skipping the tests that need ${program}: it is not on PATH.\n`);
  return describe.skip;
}

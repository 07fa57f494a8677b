import { checkFiles } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';

/** Each message has its values in square brackets, so that a blank one shows. So does one that is left as written. */
function isIncomplete(shown) {
  return typeof shown !== 'string' || !shown.includes('[') || /\[(?:\]|[^\]]*[{:%])/.test(shown);
}

/** `files` has the calls in a file whose first line is no call, one to a line. */
export async function expectAgreement(files, calls, shown) {
  const { findings } = await checkFiles(files, { rules: ['SYNTAX', 'UNDEFINED', 'ARGUMENT'] });
  const incomplete = calls.filter((_, index) => isIncomplete(shown[index]));
  expect(incomplete.length).toBeGreaterThan(0);
  expect(incomplete.length).toBeLessThan(calls.length);
  const reported = findings.toSorted((a, b) => a.place.line - b.place.line);
  expect(reported.map(({ rule, place }) => `${rule} ${calls[place.line - 2]}`)).toEqual(
    incomplete.map((call) => `ARGUMENT ${call}`),
  );
}

export function project(runtime, messages, options = {}) {
  const attributes = `runtime="${runtime}"`;
  return projectFiles({ en: messages }, { attributes, inRoot: '<usage dir="src"/>', ...options });
}

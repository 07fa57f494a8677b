// Written without a library: a builder's tree is too slow and too large for a hundred thousand cases.
import { formatPlace } from '../model/place.ts';
import { isListed, type Result } from '../model/result.ts';
import { printable } from './log-text.ts';
import { messageOf, type TestCase, testSuitesOf } from './test-cases.ts';

// Some dashboards print "NaNms" where there is no time. A measured one would make each run's bytes differ.
const TIME = 'time="0"';
/** Visible ASCII and the space, without the three signs below. */
const IS_PLAIN = /^[ !#-%'-;=-~]*$/;
const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

export function junitReport(result: Result): string {
  const suites = testSuitesOf(result);
  const elements = Array.from(suites, ([name, cases]) => {
    const set = attribute(name);
    const children = cases.map((testCase) => caseElement(set, testCase, result));
    return element('  ', 'testsuite', `name=${set} ${TIME} ${totalsOf(cases, result)}`, children);
  });
  const totals = totalsOf([...suites.values()].flat(), result);
  const root = element('', 'testsuites', `${TIME} name="Unuhi" ${totals}`, elements);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

function totalsOf(cases: readonly TestCase[], result: Result): string {
  let failures = 0;
  let skipped = 0;
  for (const { fault } of cases) {
    if (fault && isListed(fault, result)) failures++;
    else if (fault) skipped++;
  }
  return `tests="${cases.length}" failures="${failures}" errors="0" skipped="${skipped}"`;
}

/** `set` is an attribute's value already. */
function caseElement(set: string, testCase: TestCase, result: Result): string {
  const { name, file, fault } = testCase;
  let attributes = `classname=${set} name=${attribute(name)} ${TIME}`;
  if (file) attributes += ` file=${attribute(file)}`;
  if (fault && 'place' in fault) attributes += ` line="${fault.place.line}"`;
  if (!fault) return element('    ', 'testcase', attributes, []);
  const outcome = isListed(fault, result) ? failureElement(testCase) : '<skipped/>';
  return element('    ', 'testcase', attributes, [`      ${outcome}`]);
}

function failureElement(testCase: TestCase): string {
  const { rule, fault } = testCase;
  const message = messageOf(testCase);
  const body =
    fault && 'place' in fault ? `${formatPlace(fault.place)}: ${fault.severity}: ${message}` : message;
  const data = printable(body).replaceAll(']]>', ']]\\>');
  return `<failure message=${attribute(message)} type=${attribute(rule)}><![CDATA[${data}]]></failure>`;
}

/** Each child is indented already. */
function element(indent: string, name: string, attributes: string, children: readonly string[]): string {
  const start = `${indent}<${name} ${attributes}`;
  return children.length === 0 ? `${start}/>` : `${start}>\n${children.join('\n')}\n${indent}</${name}>`;
}

/** An attribute's value with its quotes. `printable` leaves nothing that XML cannot hold, and no line break. */
function attribute(text: string): string {
  if (IS_PLAIN.test(text)) return `"${text}"`;
  return `"${printable(text).replace(/[&<"]/g, (sign) => ENTITIES[sign] ?? sign)}"`;
}

import type { Notice } from '../model/finding.ts';
import type { Result } from '../model/result.ts';
import { assumptionSentence, updatePhrase, updatesOf } from './gaps.ts';
import { coverageSection } from './markdown-coverage.ts';
import {
  findingsSection,
  fixedSection,
  gapsSection,
  markdownStyle,
  placeLink,
  type PlaceLinker,
} from './markdown-findings.ts';
import { fit, listSection, type Section, sizeOf } from './markdown-section.ts';
import { code, paragraphs, prose } from './markdown-text.ts';
import { shortfallSentence } from './sentences.ts';
import { listedCauses, summarise, type Summary } from './summary.ts';

export interface MarkdownOptions {
  link?: PlaceLinker;
  /** In UTF-8 bytes. The default leaves a comment room for a marker. */
  limit?: number;
  /** Tells the jobs of a matrix apart. */
  title?: string;
  /** Trusted Markdown, shown under the verdict. */
  notes?: readonly string[];
  /** Linked where findings are left out. */
  detailsUrl?: string;
  /** List as many gaps as fit, and not only the first few. */
  everyGap?: boolean;
}

const ICONS = { failed: '❌', warned: '⚠️', clean: '✅' };
// When room is short, each lesser section gets at most this share of it. Findings get the rest.
const LESSER_SHARE = 0.15;

export function markdownReport(result: Result, options: MarkdownOptions = {}): string {
  const { limit = 64_000, notes = [] } = options;
  const summary = summarise(result);
  const head = leadingBlocks(
    [verdict(summary, options.title), overview(result, summary), assumed(result, summary), ...notes],
    limit,
  );
  const heading = summary.onlyNew ? 'New findings' : 'Findings';
  const findings = findingsSection(heading, listedCauses(result), options.link, options.detailsUrl);
  const shortfalls = summary.shortfalls.map((short) => `- ❌ ${shortfallSentence(short, markdownStyle)}`);
  const notices = result.notices.map((notice) => noticeItem(notice, options.link));
  const lesser = [
    listSection('Below the minimum', 'shortfall', shortfalls),
    gapsSection(summary, result.sets, options),
    listSection(
      'Updated',
      'locale',
      updatesOf(result).map((update) => `- ${code(update.locale)}: ${updatePhrase(update)}`),
      10,
    ),
    fixedSection(result.base?.fixed ?? [], result.sets),
    coverageSection(result.coverage, result.base?.coverage),
    listSection('Notices', 'notice', notices),
  ];
  const text = paragraphs(head, ...shareRoom(findings, lesser, limit - sizeOf(head)));
  return text && `${text}\n`;
}

function shareRoom(main: Section, lesser: Section[], room: number): string[] {
  const reserved = lesser.map((section) => sizeOf(fit(section, room * LESSER_SHARE)));
  let spare = reserved.reduce((rest, size) => rest - size, room);
  return [main, ...lesser].map((section, index) => {
    spare += reserved[index - 1] ?? 0;
    const text = fit(section, spare);
    spare -= sizeOf(text);
    return text;
  });
}

function leadingBlocks(blocks: string[], room: number): string {
  let used = 0;
  const fitting: string[] = [];
  for (const block of blocks) {
    used += sizeOf(block);
    if (used > room) break;
    fitting.push(block);
  }
  return paragraphs(...fitting);
}

function verdict({ mood, headline }: Summary, title?: string): string {
  return `### ${ICONS[mood]} Translations${title ? ` · ${prose(title, 120)}` : ''}: ${headline}`;
}

function overview({ coverage, base }: Result, { remarks }: Summary): string {
  const now = coverage.total.percent;
  const before = base?.coverage.total.percent ?? now;
  const steady = base ? 'stays at' : 'is';
  const course = before === now ? steady : `${now < before ? 'falls' : 'rises'} from ${before}% to`;
  return [`Coverage ${course} **${now}%**.`, ...remarks].join(' ');
}

function assumed({ assumption }: Result, { gaps }: Summary): string {
  if (!assumption || gaps.length === 0) return '';
  return assumptionSentence(assumption, (level) => code(`untranslated: ${level}`), prose);
}

function noticeItem({ level, message, place }: Notice, linker?: PlaceLinker): string {
  return `- ${level === 'warning' ? '⚠️' : 'ℹ️'} ${prose(message)}${place ? ` (${placeLink(place, linker)})` : ''}`;
}

import type { Entry } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import type { FormatContext, ParsedFile } from '../format.ts';
import { indentBefore } from '../lines.ts';
import { attributeOf, type XmlElement } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import { hasUnnumberedArguments, UNNUMBERED } from './arguments.ts';
import { type Compiler, compilerOf, Details, type TextFault } from './details.ts';
import { objectionToName, splitStem } from './keys.ts';
import { declarationsIn, type IsDeclared, refuseUndeclaredPrefixes } from './prefixes.ts';
import { isSwitchedOff, looseTextIn, requireRoot, type Resource, resourceOf } from './resources.ts';
import { compileComposeText, compileMokoText } from './multiplatform.ts';
import { compileText } from './text.ts';

const MOST_BYTES = 0x7fff;
/** What an item of a plain `<array>` can be instead of text: a number, a size, a colour or a truth value. */
const TYPED_ITEM = /^(?:-?[\d.]{1,20}(?:[a-z]{2,3}|%p?)?|0x[\da-f]+|#[\da-f]{3,8}|true|false)$/i;

const COMPILERS = { aapt2: compileText, compose: compileComposeText, moko: compileMokoText };

/** What holds for all entries of a file. */
interface FileFacts {
  text: string;
  compiler: Compiler;
  isDeclared: IsDeclared;
  isUntranslatable: boolean;
}

export function readResources(
  text: string,
  { path, options }: FormatContext,
  add: (entry: Entry) => void,
): ParsedFile['notices'] {
  const compiler = compilerOf(path);
  const notices: ParsedFile['notices'] = [];
  const checkBetween = ({ children }: XmlElement) => {
    const loose = looseTextIn(children, text);
    if (!loose) return;
    const { statement, offset } = loose;
    if (options.legacy !== 'true')
      throw new ParseError(`${statement}, which aapt2 refuses. Remove it.`, offset);
    // Gradle hands aapt2 a merged file, into which it copies only the elements.
    if (notices.length === 0) notices.push({ message: `${statement}. Gradle drops it.`, offset });
  };
  let file: FileFacts | undefined;
  const root = parseXml(text, (element, parent, ancestors) => {
    if (ancestors.length > 1) return false;
    file ??= factsOf(parent, text, compiler);
    if (compiler === 'aapt2') {
      checkBetween(parent);
      refuseUndeclaredPrefixes(element, file.isDeclared);
    }
    const comment = commentAbove(element, parent, text);
    if (parent.children.length > 0) parent.children.length = 0;
    const resource = resourceOf(element, compiler);
    if (!resource) return true;
    for (const holder of resource.holders) add(entryOf(resource, holder, file, comment));
    return true;
  });
  requireRoot(root);
  if (compiler === 'aapt2') {
    checkBetween(root);
    refuseUndeclaredPrefixes(root);
  }
  return notices;
}

function factsOf(root: XmlElement, text: string, compiler: Compiler): FileFacts {
  requireRoot(root);
  return {
    text,
    compiler,
    isDeclared: declarationsIn(root),
    isUntranslatable: attributeOf(root, 'translatable') === 'false',
  };
}

/** A comment on the lines directly above a resource is its note for translators. */
function commentAbove(element: XmlElement, { children }: XmlElement, text: string): string | undefined {
  const comment = children.at(-2);
  if (comment?.kind !== 'comment' || indentBefore(text, comment.start) === undefined) return undefined;
  return text.slice(comment.end, element.start).split('\n').length > 2 ? undefined : comment.value.trim();
}

function entryOf(
  resource: Resource,
  { key, element }: Resource['holders'][number],
  file: FileFacts,
  comment: string | undefined,
): Entry {
  const compiled = COMPILERS[file.compiler](element, file.text);
  const { value } = compiled;
  let details = withAttributes(compiled.details, resource.element, file);
  const fault = file.compiler === 'aapt2' ? faultOf(resource, value, details) : undefined;
  if (fault) (details ??= new Details()).fault ??= fault;
  const entry: Entry = {
    key,
    value,
    offset: element.start,
    valueOffset: element.contentStart,
    valueEnd: element.contentEnd,
    comment,
    native: details,
  };
  if (details?.isReference || (resource.element.name === 'array' && TYPED_ITEM.test(value)))
    entry.opaque = true;
  return entry;
}

function withAttributes(
  known: Details | undefined,
  element: XmlElement,
  file: FileFacts,
): Details | undefined {
  if (element.attributes.length === 1 && !file.isUntranslatable) return known;
  const details = known ?? new Details();
  details.isUnformatted = isSwitchedOff(element, 'formatted');
  details.isUntranslatable = isSwitchedOff(element, 'translatable') || file.isUntranslatable;
  details.ignoredByLint = attributeOf(element, 'tools:ignore') ?? '';
  return details;
}

function faultOf(
  { kind, stem, element }: Resource,
  value: string,
  details: Details | undefined,
): TextFault | undefined {
  const objection = objectionToName(splitStem(stem).name);
  if (objection !== undefined) return { kind: 'refused', reason: `${objection} Rename it.` };
  if (value.length * 3 > MOST_BYTES && Buffer.byteLength(value) > MOST_BYTES) {
    const reason = 'A text can have at most 32,767 bytes. Split it, or move it to a file under res/raw.';
    return { kind: 'refused', reason };
  }
  const isChecked =
    kind === 'string' &&
    !details?.isUnformatted &&
    !details?.elements.length &&
    !(details?.isUntranslatable && isSwitchedOff(element, 'translatable'));
  return isChecked && hasUnnumberedArguments(value) ? { kind: 'unnumbered', reason: UNNUMBERED } : undefined;
}

import { createHash } from 'node:crypto';
import { rethrowBug } from '../../model/bugs.ts';
import type { InsertChange, SetChange, TextEdit } from '../../model/change.ts';
import type { Entry } from '../../model/entry.ts';
import type { EditContext } from '../format.ts';
import { blankLineAbove, insertBeside } from '../spans.ts';
import { XmlWriter } from '../xml/edit.ts';
import { attributeOf, childOf, type XmlElement } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import {
  isOpen,
  originOf,
  readUnits,
  stateHolder,
  tagsIn,
  type UnitOrigin,
  type XliffUnit,
} from './units.ts';
import { prefixOf, splitKey, type XliffSegment } from './walk.ts';

const UNPAIRED = 'Its inline elements do not pair up.';

/** One XLIFF text, opened for editing. */
export class XliffWriter {
  readonly root: XmlElement;
  readonly units: XliffUnit[] = [];
  readonly xml: XmlWriter;
  readonly isVersion1: boolean;
  readonly #text: string;
  readonly #context: EditContext;
  readonly #bySource: boolean;
  readonly #ids: Set<string | undefined>;

  constructor(text: string, context: EditContext) {
    this.root = readUnits(text, context, (unit) => {
      this.units.push(unit);
      // It stays in the tree, where edits look for its neighbours.
      return false;
    });
    this.xml = new XmlWriter(text, this.root, context);
    this.isVersion1 = !attributeOf(this.root, 'version')?.startsWith('2');
    this.#text = text;
    this.#context = context;
    this.#bySource = context.options.key === 'source';
    this.#ids = new Set(this.units.map(({ element }) => attributeOf(element, 'id')));
  }

  /** The attribute that holds a key which is not the source text. */
  get keyAttribute(): string {
    return this.#bySource ? this.#nameAttribute : 'id';
  }

  get #nameAttribute(): string {
    return this.isVersion1 ? 'resname' : 'name';
  }

  unitsByKey(): Map<string, XliffUnit> {
    return new Map(this.units.map((unit) => [unit.key, unit]));
  }

  /** Whether blank lines separate the units. */
  isSpaced(): boolean {
    const later = this.units.slice(1);
    return (
      later.length > 0 &&
      later.every(({ element }) => blankLineAbove(this.#text, element.start) !== undefined)
    );
  }

  /** In XLIFF 1.2 a `<file>` states its languages, which the new one takes from `model`. */
  linesOfFile(name: string, model: XmlElement | undefined, units: string[]): string[] {
    if (!this.isVersion1) return this.#block('file', { id: name }, units);
    const shared = ['source-language', 'target-language', 'datatype'].map(
      (attribute) => [attribute, model && attributeOf(model, attribute)] as const,
    );
    return this.#block(
      'file',
      { ...Object.fromEntries(shared), original: name },
      this.#block('body', {}, units),
    );
  }

  setTarget({ segments: [segment, second] }: XliffUnit, { value, machine }: SetChange): TextEdit[] | string {
    if (!segment?.source) return 'The unit has no source.';
    if (second) return 'The unit has several segments, and one text cannot be divided among them.';
    const { element, source, target } = segment;
    const content = this.#content(
      value,
      [...tagsIn(this.#text, source), ...tagsIn(this.#text, target)],
      target ?? source,
    );
    if (content === undefined) return this.xml.objection(value) ?? UNPAIRED;
    const holder = stateHolder(segment);
    const state = Object.entries(this.#stateAfter(segment, value, machine));
    const marks = holder ? state.flatMap(([name, text]) => this.xml.setAttribute(holder, name, text)) : [];
    if (target) return [...marks, this.xml.setContent(target, content)];
    const neighbour = childOf(element, `${prefixOf(element)}seg-source`) ?? source;
    const line = this.#element('target', holder ? {} : Object.fromEntries(state), content);
    return [...marks, insertBeside(this.#text, { neighbour, side: 'after' }, [line])];
  }

  linesOfUnit(
    { key, value, origin, source: stated, machine, fromSet }: InsertChange,
    model: XliffUnit | undefined,
  ): string[] | string {
    const native = originOf(origin);
    const twin = origin?.key === key ? native : undefined;
    const source = (native && origin?.source) ?? stated ?? value;
    const [modelSegment] = model?.segments ?? [];
    const sourceXml = this.#content(source, native?.tags ?? [], modelSegment?.source);
    const targetXml = this.#content(value, native?.tags ?? [], modelSegment?.target);
    if (sourceXml === undefined || targetXml === undefined || this.xml.objection(key))
      return this.xml.objection(key, source, value) ?? UNPAIRED;

    const freeId =
      twin?.id !== undefined && !this.#ids.has(twin.id)
        ? twin.id
        : createHash('sha256').update(key).digest('hex').slice(0, 10);
    const id = this.#bySource ? freeId : splitKey(key, this.#context).id;
    this.#ids.add(id);
    const identity = { id, [this.#nameAttribute]: this.#bySource && source !== key ? key : twin?.name };
    const moved = fromSet === undefined ? undefined : native;
    const state = moved
      ? { state: this.#stateLike(moved, origin) }
      : this.#stateAfter(undefined, value, machine);
    const pair = [
      this.#element('source', {}, sourceXml),
      ...(moved?.hasTarget === false
        ? []
        : [this.#element('target', this.isVersion1 ? state : {}, targetXml)]),
    ];
    const notes = moved ? this.#annotationsLike(moved, origin?.comment) : [];
    return this.isVersion1
      ? this.#block('trans-unit', identity, [...pair, ...notes])
      : this.#block('unit', identity, [...notes, ...this.#block('segment', state, pair)]);
  }

  #isOfSameKind({ element }: UnitOrigin): boolean {
    return element === prefixOf(this.root) + (this.isVersion1 ? 'trans-unit' : 'unit');
  }

  /** The two versions name their states differently, and only an unfinished one changes what is shown. */
  #stateLike(moved: UnitOrigin, origin: Entry | undefined): string | undefined {
    if (this.#isOfSameKind(moved)) return moved.state;
    return origin?.shown !== '' ? undefined : this.isVersion1 ? 'new' : 'initial';
  }

  #annotationsLike(moved: UnitOrigin, comment: string | undefined): readonly string[] {
    if (this.#isOfSameKind(moved)) return moved.annotations;
    if (comment === undefined) return [];
    const note = [this.#element('note', {}, this.xml.content(comment))];
    return this.isVersion1 ? note : this.#block('notes', {}, note);
  }

  #stateAfter(
    segment: XliffSegment | undefined,
    value: string,
    machine = false,
  ): Record<string, string | undefined> {
    if (machine)
      return this.isVersion1
        ? { state: 'needs-review-translation' }
        : { state: 'translated', subState: 'unuhi:needs-review' };
    const holder = segment && stateHolder(segment);
    if (!holder || value === '') return {};
    return isOpen(segment) ? { state: 'translated', subState: undefined } : {};
  }

  /** The tags that the unit is known to have stay elements, and all else is text. */
  #content(value: string, tags: readonly string[], model: XmlElement | undefined): string | undefined {
    if (this.xml.objection(value)) return undefined;
    if (tags.length === 0) return this.xml.content(value, model);
    const pieces = value.split(/(<(?:[^<>"']|"[^<"]*"|'[^<']*'){0,99999}>)/);
    const content = pieces.map((piece) => (tags.includes(piece) ? piece : this.xml.content(piece))).join('');
    try {
      parseXml(`<target>${content}</target>`);
      return content;
    } catch (error) {
      rethrowBug(error);
      return undefined;
    }
  }

  #block(name: string, attributes: Record<string, string | undefined>, inner: string[]): string[] {
    return [
      this.#startTag(name, attributes),
      ...inner.map((line) => this.xml.step + line),
      `</${prefixOf(this.root)}${name}>`,
    ];
  }

  #element(name: string, attributes: Record<string, string | undefined>, content: string): string {
    return `${this.#startTag(name, attributes)}${content}</${prefixOf(this.root)}${name}>`;
  }

  #startTag(name: string, attributes: Record<string, string | undefined>): string {
    const spelled = Object.entries(attributes).map(([attribute, value]) =>
      value === undefined ? '' : ` ${this.xml.attribute(attribute, value)}`,
    );
    return `<${prefixOf(this.root)}${name}${spelled.join('')}>`;
  }
}

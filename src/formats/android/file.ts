import type { Entry } from '../../model/entry.ts';
import type { EditContext } from '../format.ts';
import { XmlWriter } from '../xml/edit.ts';
import { attributeOf, childrenOf, type XmlElement } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import { hasUnnumberedArguments } from './arguments.ts';
import { type Compiler, compilerOf, type Details } from './details.ts';
import type { ResourceKey } from './keys.ts';
import { readResources } from './read.ts';
import { type Resource, resourceOf } from './resources.ts';
import { spellValue } from './spell.ts';

/** A file that is being edited. */
export class ResourceFile {
  readonly text: string;
  readonly compiler: Compiler;
  readonly root: XmlElement;
  readonly writer: XmlWriter;
  readonly resources: Resource[];
  readonly #context: EditContext;
  readonly #byKey = new Map<string, { resource: Resource; element: XmlElement }>();
  readonly #byStem = new Map<string, Resource>();
  #sources: Map<string, Entry> | undefined;

  constructor(text: string, context: EditContext) {
    this.text = text;
    this.#context = context;
    this.compiler = compilerOf(context.path);
    this.root = parseXml(text);
    this.writer = new XmlWriter(text, this.root, context, '    ');
    this.resources = childrenOf(this.root).flatMap((element) => resourceOf(element, this.compiler) ?? []);
    for (const resource of this.resources) {
      this.#byStem.set(idOf(resource), resource);
      for (const { key, element } of resource.holders) this.#byKey.set(key, { resource, element });
    }
  }

  holderOf(key: string): { resource: Resource; element: XmlElement } | undefined {
    return this.#byKey.get(key);
  }

  resourceFor(key: ResourceKey): Resource | undefined {
    return this.#byStem.get(idOf(key));
  }

  /** Older versions of moko-resources know only `<plural>`, and newer ones both names. */
  get pluralTag(): string {
    const usesLongName = [this.text, this.#context.referenceText].some((text) => text?.includes('<plurals'));
    return this.compiler === 'moko' && !usesLongName ? 'plural' : 'plurals';
  }

  /** The reference locale's entry. */
  sourceOf(key: string): Entry | undefined {
    if (!this.#sources) {
      const sources = (this.#sources = new Map<string, Entry>());
      const { referenceText = '' } = this.#context;
      if (referenceText.trim() !== '')
        readResources(referenceText, this.#context, (entry) => sources.set(entry.key, entry));
    }
    return this.#sources.get(key);
  }

  /** `needsMark` says that a `<string>` with this content compiles only with `formatted="false"`. */
  spell(
    value: string,
    model: Details | undefined,
    peer?: XmlElement,
  ): { content: string; needsMark: boolean } {
    const written = peer ? this.text.slice(peer.contentStart, peer.contentEnd) : '';
    const { content, hasSpans } = spellValue(value, {
      writer: this.writer,
      compiler: this.compiler,
      hasXliff: attributeOf(this.root, 'xmlns:xliff') !== undefined,
      isQuoted: written.startsWith('"') && written.endsWith('"'),
      model,
    });
    return { content, needsMark: this.compiler === 'aapt2' && !hasSpans && hasUnnumberedArguments(value) };
  }
}

/** The same for all keys of one resource. */
export function idOf({ kind, stem }: Pick<ResourceKey, 'kind' | 'stem'>): string {
  return `${kind}/${stem}`;
}

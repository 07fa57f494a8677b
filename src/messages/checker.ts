import { getOrCreate } from '../model/collections.ts';
import { coversOneNumber } from '../plurals/cldr.ts';
import { numbersOfPipe, type PipeForm, type PipeRules, pluralPipes, splitPipes } from '../plurals/pipes.ts';
import { attributeFault } from './compare-attributes.ts';
import { pipeFault, strayPipeFault } from './compare-pipes.ts';
import { type Expected, isCount, placeholderFault } from './compare-placeholders.ts';
import { holdsStrftime } from './date-patterns.ts';
import { choiceSyntaxOf, type Dialect, dialectOfMessage, isCertain, pipeRulesOf } from './dialect.ts';
import { doubted } from './doubts.ts';
import { gravestOfEachRule, type MessageFault } from './fault.ts';
import { flawFault, hedged } from './flaws.ts';
import { markupFault } from './markup.ts';
import type { Original, TargetLocale } from './original.ts';
import { Outline, signsOf } from './outline.ts';
import { placeholdersOf } from './placeholders.ts';
import { droppedStrayFaults, sparingStrays, type Stray, strayFault, withoutStrays } from './strays.ts';
import type { Placeholder, Syntax } from './syntax.ts';

const ANY_LOCALE: TargetLocale = { locale: 'en', hasKey: () => true };

/** Compares translations with their sources. It parses each source once. */
export class MessageChecker {
  /** The outline of a plain text. */
  readonly plain: Outline;
  readonly #dialect: Dialect;
  readonly #pipes: PipeRules | undefined;
  readonly #splitsEveryMessage: boolean;
  readonly #choiceSyntax: Syntax | undefined;
  readonly #signs: RegExp;
  readonly #strays: ReadonlyMap<string, readonly Stray[]>;
  readonly #narrower = new Map<Dialect, MessageChecker>();
  readonly #sources = new Map<string, Placeholder[]>();
  readonly #outlines = new Map<string, Outline | null>();

  constructor(dialect: Dialect) {
    this.#pipes = pipeRulesOf(dialect);
    this.#splitsEveryMessage = dialect.syntaxes.some(
      (one) => one.splitsEveryMessage && isCertain(dialect, one),
    );
    this.#choiceSyntax = choiceSyntaxOf(dialect);
    this.#strays = new Map(dialect.strays);
    this.#dialect = dialect;
    this.#signs = signsOf(dialect);
    this.plain = new Outline(this.#signs);
  }

  /** Whether a text has nothing that could be a placeholder, a tag or a plural. */
  isPlain(text: string): boolean {
    return this.plain.isFollowedBy(text);
  }

  /** A text that follows it has no fault. Few sources have none. */
  outlineOf(original: Original): Outline | undefined {
    return this.#strays.has(original.text) ? undefined : this.#forMessage(original).#outlineOf(original.text);
  }

  /** The faults that a source message has by itself. */
  checkSource(original: Original, locale: string): MessageFault[] {
    const faults = this.#forMessage(original).#checkSource(original.text, locale);
    const stray = this.#strays.get(original.text)?.[0];
    return stray && faults.length === 0 ? [strayFault(stray)] : faults;
  }

  /** At most one fault for each rule, the gravest. */
  check(original: Original, text: string, target: TargetLocale): MessageFault[] {
    const strays = this.#strays.get(original.text);
    if (strays) {
      const faults = this.check(sparingStrays(original, strays), withoutStrays(text, strays), target);
      return faults.length > 0 || original.plural ? faults : droppedStrayFaults(text, strays);
    }
    const checker = this.#forMessage(original);
    return checker
      .#check(original, text, target)
      .filter(({ rule }) => rule !== 'PLACEHOLDER' || !holdsStrftime(original.text))
      .map((fault) => hedged(fault, checker.#dialect))
      .map((fault) => doubted(fault, this.#dialect, original.text, checker.#placeholders(original.text)));
  }

  #forMessage(original: Original): MessageChecker {
    const dialect = dialectOfMessage(this.#dialect, original);
    return dialect === this.#dialect
      ? this
      : getOrCreate(this.#narrower, dialect, () => new MessageChecker(dialect));
  }

  #outlineOf(text: string): Outline | undefined {
    if (this.isPlain(text)) return this.plain;
    const known = getOrCreate(this.#outlines, text, () => {
      // Which forms a choice needs depends on the locale.
      if (this.#choiceSyntax?.choices?.areIn(text)) return null;
      if (flawFault(text, this.#dialect, () => true)) return null;
      const outline = Outline.of(text, this.#placeholders(text), this.#signs, this.#dialect);
      return outline && this.#check({ text }, text, ANY_LOCALE).length === 0 ? outline : null;
    });
    return known ?? undefined;
  }

  #checkSource(text: string, locale: string): MessageFault[] {
    const applies = (syntax: Syntax) =>
      (this.#readsAll(syntax) || (syntax.choices?.areIn(text) ?? false)) &&
      syntax.isFormatted?.(text) !== false;
    const flaw = flawFault(text, this.#dialect, applies, true);
    if (flaw) return [flaw];
    return (
      this.#choiceSyntax?.choices?.pluralFaults(text, text, locale).filter(({ rule }) => rule === 'PLURAL') ??
      this.#formFaults(text, text, locale)
    );
  }

  #check(original: Original, text: string, target: TargetLocale): MessageFault[] {
    const { text: source } = original;
    if (this.#choiceSyntax?.flaw?.(source)) return [];
    const flaw = flawFault(text, this.#dialect, (syntax) => this.#governs(syntax, source));
    if (flaw) return [this.#withRepair(flaw, original, text, target)];
    const faults = this.#checkForms(original, text, target);
    faults.push(...(this.#choiceSyntax?.choices?.pluralFaults(source, text, target.locale) ?? []));
    faults.push(...this.#dialect.syntaxes.flatMap((syntax) => syntax.buildFault?.(original, text) ?? []));
    return gravestOfEachRule([...this.#formFaults(source, text, target.locale), ...faults]);
  }

  #formFaults(source: string, text: string, locale: string): MessageFault[] {
    if (!text.includes('|')) return [];
    return this.#dialect.syntaxes
      .filter((syntax) => isCertain(this.#dialect, syntax))
      .flatMap((syntax) => syntax.formFault?.(source, text, locale) ?? []);
  }

  /** A name that does not parse may be a translated one, and then the source has the repair. */
  #withRepair(flaw: MessageFault, original: Original, text: string, target: TargetLocale): MessageFault {
    if (flaw.repair !== undefined || flaw.severity !== 'error') return flaw;
    const twin = this.#checkForms(original, text, target).find(
      ({ range }) => range && range.start === flaw.range?.start && range.end === flaw.range.end,
    );
    return { ...flaw, repair: twin?.repair };
  }

  /** Whether the translations of a source must be sound in a syntax. */
  #governs(syntax: Syntax, source: string): boolean {
    if (syntax.isFormatted?.(source) === false) return false;
    if (syntax === this.#choiceSyntax) return true;
    const isUsed = this.#readsAll(syntax) || this.#placeholders(source).some((one) => one.syntax === syntax);
    return isUsed && !syntax.flaw?.(source);
  }

  #readsAll(syntax: Syntax): boolean {
    return isCertain(this.#dialect, syntax) && !syntax.isOnlyForArguments;
  }

  #checkForms(original: Original, text: string, target: TargetLocale): MessageFault[] {
    const rules = this.#pipes;
    if (!rules) return this.#checkText(original, text, target);
    const plural = pluralPipes(original.text, rules);
    if (plural) return this.#checkPipes(original, plural, rules, text, target);
    const forms = splitPipes(text, rules);
    if (!this.#splitsEveryMessage || forms.length === 1) return this.#checkText(original, text, target);
    const sources = splitPipes(original.text, rules);
    return sources.length > 1 || this.#placeholders(original.text).some(isCount)
      ? this.#checkPipes(original, sources, rules, text, target)
      : [strayPipeFault(text, forms, rules), ...this.#checkText(original, text, target)];
  }

  #checkPipes(
    original: Original,
    sources: PipeForm[],
    rules: PipeRules,
    text: string,
    target: TargetLocale,
  ): MessageFault[] {
    const forms = splitPipes(text, rules);
    const texts = sources.map((source) => source.text);
    const shape = pipeFault(text, forms, target.locale, rules);
    const inForms = forms.flatMap((form, index) => {
      const twin = form.prefix
        ? sources.find(({ prefix }) => prefix.trim() === form.prefix.trim())
        : index < forms.length - 1
          ? sources[Math.min(index, sources.length - 1)]
          : undefined;
      const plural = { forms: texts, numbers: numbersOfPipe(forms, index, target.locale, rules) };
      return this.#checkText(
        { ...original, text: twin?.text ?? texts.at(-1) ?? '', plural },
        form.text,
        target,
      ).map((fault) => {
        const { start, end } = fault.range ?? { start: 0, end: form.text.length };
        return { ...fault, range: { start: form.start + start, end: form.start + end } };
      });
    });
    return shape ? [shape, ...inForms] : inForms;
  }

  #checkText(original: Original, text: string, target: TargetLocale): MessageFault[] {
    const expected = this.#expected(original, target);
    const written = placeholdersOf(text, this.#dialect, expected.allowed);
    const hasTags = text.includes('<') || original.text.includes('<');
    const placeholder =
      placeholderFault(text, written, expected) ??
      (hasTags ? attributeFault(original.text, this.#placeholders(original.text), text, written) : undefined);
    const markup = hasTags ? markupFault(original.text, text, this.#dialect) : undefined;
    return [placeholder, markup].filter((fault) => fault !== undefined);
  }

  #expected(
    { text, plural, supplied, dispensable, perhapsSupplied = [] }: Original,
    { hasKey }: TargetLocale,
  ): Expected {
    const own = this.#placeholders(text);
    const needed = dispensable ? own.filter(({ name }) => !dispensable.includes(name)) : own;
    const isSupplied = (one: Placeholder) => {
      if (supplied?.includes(one.name)) return true;
      return one.refersTo === undefined ? plural !== undefined && isCount(one) : hasKey(one.refersTo);
    };
    const common = { isSupplied, perhapsSupplied, dialect: this.#dialect };
    if (!plural) return { ...common, allowed: own, required: needed, mayOmitCount: false };
    const mayOmitCount = coversOneNumber(plural.numbers);
    const required = mayOmitCount ? own : this.#placeholders(plural.forms.at(-1) ?? text);
    return {
      allowed: plural.forms.flatMap((form) => this.#placeholders(form)),
      required,
      mayOmitCount,
      ...common,
    };
  }

  #placeholders(source: string): Placeholder[] {
    return getOrCreate(this.#sources, source, () => placeholdersOf(source, this.#dialect));
  }
}

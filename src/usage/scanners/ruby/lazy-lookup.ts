// A key that starts with a dot lies below a scope that Rails makes from the place of the call.
import { posix } from 'node:path';
import { GAP } from '../../matching/patterns.ts';
import type { RubyCode } from './expressions.ts';

/** Where a call looks for its key. */
export interface Lookup {
  key: string;
  /** Keys that it tries too. */
  others: string[];
  /** Patterns of the keys that it may mean instead, for a reason that this file does not show. */
  fallbacks: string[];
  isOptional?: boolean;
}

interface Method {
  name: string;
  start: number;
  end: number;
  isPublic: boolean;
  hasParameters: boolean;
}

const VIEW = /^(?:(?:.*\/)?app\/views|(?:.*?\/)?views)\/([^.]+)\.(?!rb$)/;
const CONTROLLER = /(?:^|\/)controllers\/(.+)_controller\.rb$/;
const MAILER = /(?:^|\/)mailers\/(.+)\.rb$|(?:^|\/)(\w*mailer)\.rb$/;
const COMPONENT = /(?:^|\/)components\/([^.]+)\./;
/** Rails names the scope after the class that inherits from these. */
const INHERITED = /(?:^|[/_])(?:concerns|application|base|abstract)(?:$|[/_])/;
const USES_RAILS_HELPER = /(?:^|\/)(?:controllers|helpers|mailers)\/|(?<!\.rb|\.rake)$/;

export class LazyLookup {
  readonly #path: string;
  readonly #methods: Method[];
  /** A block that is handed to a partial or a component runs in that one's scope. */
  readonly #firstLentBlock: number;

  constructor(path: string, text: string, code: RubyCode) {
    this.#path = path;
    this.#methods = methodsIn(text, code);
    const lender = code.all.find(
      (_, at) =>
        code.word(at) === 'render' && (code.word(code.restFrom(at)[1]) === 'do' || hasBraces(code, at)),
    );
    this.#firstLentBlock = lender?.offset ?? Infinity;
  }

  /** Elsewhere a plain `t` is the project's own, and may add a scope. */
  get hasRailsHelper(): boolean {
    return USES_RAILS_HELPER.test(this.#path) && !COMPONENT.test(this.#path);
  }

  /** What the files of one component have in common. */
  get component(): string | undefined {
    return COMPONENT.exec(this.#path)?.[1]?.replace(/(?<=^|\/)(\w+)\/\1$/, '$1');
  }

  /** The levels that Rails makes of a view's path. */
  get viewScope(): string | undefined {
    const view = VIEW.exec(this.#path)?.[1];
    return view?.endsWith('component') ? undefined : view?.replace(/\/_?/g, '.');
  }

  /** The subject of each mail, which Rails looks up unless the code gives one. */
  subjects(): { key: string; offset: number }[] {
    const scope = this.#mailer();
    if (scope === undefined) return [];
    return this.#methods.map(({ name, start }) => ({
      key: `${INHERITED.test(scope) ? GAP : dotted(scope)}.${name}.subject`,
      offset: start,
    }));
  }

  /** `rest` starts with its dot. */
  resolve(rest: string, offset: number): Lookup {
    const anywhere = GAP + rest;
    const { component, viewScope } = this;
    if (viewScope !== undefined) {
      const key = viewScope + rest;
      // Only app/views is sure to be where the names of views start.
      const belowRoot = this.#path.includes('app/views/') ? [] : [key.slice(key.indexOf('.') + 1)];
      return { key, others: belowRoot, fallbacks: offset > this.#firstLentBlock ? [anywhere] : [] };
    }
    if (component !== undefined) {
      // Its texts may stand in a file beside it, without any scope.
      const key = dotted(component) + rest;
      return { key, others: [rest.slice(1)], fallbacks: [anywhere], isOptional: true };
    }
    const owner = CONTROLLER.exec(this.#path)?.[1] ?? this.#mailer();
    if (owner === undefined) return { key: anywhere, others: [], fallbacks: [] };
    const method = this.methodAt(offset);
    const action = method?.isPublic ? method.name : GAP;
    if (INHERITED.test(owner)) return { key: anywhere, others: [], fallbacks: [] };
    const [ofAll, ofAny] = [dotted(owner) + rest, `${dotted(owner)}.${anywhere}`];
    if (action === GAP) return { key: ofAll, others: [ofAny], fallbacks: [anywhere] };
    // Another action may call this one, and another controller may inherit it.
    const key = `${dotted(owner)}.${action}${rest}`;
    return { key, others: [ofAll], fallbacks: [ofAny, `${GAP}.${action}${rest}`] };
  }

  #mailer(): string | undefined {
    const [, inFolder, byName] = MAILER.exec(this.#path) ?? [];
    return inFolder ?? byName;
  }

  methodAt(offset: number): Method | undefined {
    let [low, high] = [0, this.#methods.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#methods[middle]?.start ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const method = this.#methods[low - 1];
    return method && offset < method.end ? method : undefined;
  }
}

/** What Rails's own methods return in a controller. */
export function namesOfController(path: string): [method: string, value: string][] {
  const controller = CONTROLLER.exec(path)?.[1];
  if (controller === undefined) return [];
  return [
    ['controller_name', posix.basename(controller)],
    ['controller_path', controller],
  ];
}

function dotted(path: string): string {
  return path.replaceAll('/', '.');
}

function hasBraces(code: RubyCode, at: number): boolean {
  return code.word((code.tokens.partner(at + 1) ?? at - 1) + 1) === '{';
}

/** A method is taken to end with the next line that is indented no deeper than its `def`. */
function methodsIn(text: string, code: RubyCode): Method[] {
  const inCode = new Set(code.all.filter(({ kind }) => kind === 'name').map(({ offset }) => offset));
  const methods: Method[] = [];
  let open: { method: Method; indent: number } | undefined;
  let isPublic = true;
  for (const line of text.matchAll(/(?<![^\n])([ \t]*)(\w+)(?: (?:def )?(?:self\.)?(\w+)([( ] ?[\w*])?)?/g)) {
    const [written, { length: indent } = '', word = '', name, parameter] = line;
    if (!inCode.has(line.index + indent)) continue;
    if (open && (indent > open.indent || /^(?:rescue|ensure|else)$/.test(word))) continue;
    if (open) open.method.end = line.index;
    open = undefined;
    if (name === undefined && /^(?:public|private|protected)$/.test(word)) isPublic = word === 'public';
    if (name === undefined || !/\bdef /.test(written)) continue;
    const method = {
      name,
      start: line.index,
      end: text.length,
      isPublic: isPublic && word === 'def',
      hasParameters: parameter !== undefined,
    };
    methods.push(method);
    open = { method, indent };
  }
  return methods;
}

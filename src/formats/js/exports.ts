import type { Node, Program } from '@babel/types';
import { dottedNameOf, spanOf, unwrapped } from './syntax.ts';
import { usesIn } from './uses.ts';

export interface Export {
  name: string;
  /** Where the name is stated. */
  offset: number;
  value: Node;
}

/** What the top level of a module declares and exports. */
export class ModuleScope {
  /** By name. `module.exports` is `default`. */
  readonly exports = new Map<string, Export>();
  readonly variables = new Map<string, Node>();
  /** The path that each name is imported from. */
  readonly imports = new Map<string, string>();
  /** Where the first statement starts that mentions a word, and so may change the variable of that name. */
  readonly mentions = new Map<string, number>();
  /** Where `export * from` brings more exports. */
  reexportAt: number | undefined;
  isCommonJs = false;
  readonly text: string;
  readonly #program: Program;
  #uses: ReadonlyMap<string, number> | undefined;

  constructor(text: string, program: Program) {
    this.text = text;
    this.#program = program;
    for (const statement of program.body) this.#read(statement);
  }

  /** The object of the constant that a node names, if nothing else names it. An edit of it then changes no other text. */
  objectNamedBy(node: Node): Node | undefined {
    const name = unwrapped(node);
    if (name.type !== 'Identifier') return undefined;
    const value = this.variables.get(name.name);
    const object = value && unwrapped(value);
    // A constant is declared before its use, which also rules out a circle.
    if (object?.type !== 'ObjectExpression' || spanOf(object).end > spanOf(name).start) return undefined;
    this.#uses ??= usesIn(this.#program);
    const isExported = this.exports.has(name.name);
    return this.#uses.get(name.name) === 1 && !isExported ? object : undefined;
  }

  #read(statement: Node): void {
    switch (statement.type) {
      case 'ImportDeclaration':
        for (const { local } of statement.specifiers) this.imports.set(local.name, statement.source.value);
        break;
      case 'ExportDefaultDeclaration':
        this.#export('default', statement, statement.declaration);
        break;
      case 'TSExportAssignment':
        this.#export('default', statement, statement.expression);
        break;
      case 'ExportAllDeclaration':
        if (statement.exportKind !== 'type') this.reexportAt ??= spanOf(statement).start;
        break;
      case 'ExportNamedDeclaration':
        if (statement.exportKind === 'type') break;
        if (statement.declaration) this.#declare(statement.declaration, true);
        for (const specifier of statement.specifiers) {
          const { exported } = specifier;
          const isOwn = specifier.type === 'ExportSpecifier' && !statement.source;
          if (isOwn && specifier.exportKind === 'type') continue;
          const name = exported.type === 'Identifier' ? exported.name : exported.value;
          this.#export(name, exported, isOwn ? specifier.local : specifier);
        }
        break;
      case 'VariableDeclaration':
        this.#declare(statement, false);
        break;
      case 'ExpressionStatement':
        if (this.#assigned(statement.expression) === statement.expression) this.#noteMentions(statement);
        break;
      default:
        if (statement.type.endsWith('Statement')) this.#noteMentions(statement);
    }
  }

  #declare(declaration: Node, isExported: boolean): void {
    if (declaration.type !== 'VariableDeclaration') return;
    for (const { id, init } of declaration.declarations) {
      if (id.type !== 'Identifier' || !init) continue;
      this.variables.set(id.name, this.#assigned(init));
      if (isExported) this.#export(id.name, id, id);
    }
  }

  /** Notes the exports in `module.exports = exports.default = value`, and returns the value. */
  #assigned(expression: Node): Node {
    const targets: [string, Node][] = [];
    let value = expression;
    for (let inner = unwrapped(value); inner.type === 'AssignmentExpression'; inner = unwrapped(value)) {
      const target = /^(?:module\.exports|(?:module\.)?exports\.([^.?]+))$/.exec(dottedNameOf(inner.left));
      if (!target || inner.operator !== '=') break;
      targets.push([target[1] ?? 'default', inner.left]);
      value = inner.right;
    }
    // Compilers add `exports.de = void 0` and `module.exports = exports.default`.
    const isScaffold = value.type === 'UnaryExpression' || dottedNameOf(value) === 'exports.default';
    for (const [name, place] of isScaffold ? [] : targets) {
      this.isCommonJs = true;
      const hasWhole = name !== 'default' && this.exports.has('default');
      if (hasWhole && dottedNameOf(place).startsWith('module.')) this.#noteMentions(place);
      else if (name !== '__esModule') this.#export(name, place, value);
    }
    return value;
  }

  #export(name: string, place: Node, value: Node): void {
    this.exports.set(name, { name, offset: spanOf(place).start, value });
  }

  #noteMentions(statement: Node): void {
    const { start, end } = spanOf(statement);
    const words = /module\.exports|[\p{ID_Continue}$]+/gu;
    for (const [word] of this.text.slice(start, end).matchAll(words))
      if (!this.mentions.has(word)) this.mentions.set(word, start);
  }
}

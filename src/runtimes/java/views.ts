// A view of Jenkins names its texts by keys, and shows the key itself when no file has a text for it.

export interface View {
  /** Each key that it names, and how many arguments it passes at most. */
  keys: ReadonlyMap<string, number>;
  /** Whether it also works out keys as it runs. */
  buildsKeys: boolean;
}

/** `${%Save}` and `${%Delete(it.name)}`, and within an expression `'%Save'`. */
const IN_JELLY = [/\$\{%([^}(]+)(\()?/g, /"%([^"(]+)(\()?/g, /'%([^'(]+)(\()?/g];
const IN_GROOVY = [/\b_\(\s*"((?:[^"\\]|\\.)+)"\s*(,)?/g, /\b_\(\s*'((?:[^'\\]|\\.)+)'\s*(,)?/g];
const BUILT_IN_GROOVY = /\b_\(\s*(?:[^"'\s]|"[^"]*(?:\$|"\s*\+)|'[^']*'\s*\+)/;
const LONGEST_CALL = 1000;
const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export function viewIn(path: string, text: string): View {
  const isGroovy = path.endsWith('.groovy');
  const code = isGroovy ? text : text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
  const keys = new Map<string, number>();
  for (const pattern of isGroovy ? IN_GROOVY : IN_JELLY)
    for (const { 0: whole, 1: written = '', 2: goesOn, index } of code.matchAll(pattern)) {
      const key = isGroovy ? written.replace(/\\(.)/g, '$1') : written.replace(/\r?\n|\t/g, ' ');
      const passed = goesOn === undefined ? 0 : argumentsAt(code, index + whole.length);
      keys.set(key, Math.max(passed, keys.get(key) ?? 0));
    }
  return { keys, buildsKeys: isGroovy && BUILT_IN_GROOVY.test(text) };
}

/** Counts the arguments from the start of the first to the bracket that ends them. */
function argumentsAt(code: string, start: number): number {
  let [amount, depth] = [1, 0];
  for (const [token] of code.slice(start, start + LONGEST_CALL).matchAll(/"[^"]*"|'[^']*'|[,()[\]{}]/g)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && depth-- === 0) break;
    else if (token === ',' && depth === 0) amount++;
  }
  return amount;
}

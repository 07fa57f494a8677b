export type OrderedValue = string | readonly string[] | ReadonlyMap<string, OrderedValue>;

/** JSON from maps, which unlike objects keep keys such as "404" and "__proto__" in their order. */
export function orderedJson(value: OrderedValue, indent = ''): string {
  if (typeof value === 'string') return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close, items] =
    'get' in value
      ? ['{', '}', Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${orderedJson(item, inner)}`)]
      : ['[', ']', value.map((item) => JSON.stringify(item))];
  return items.length === 0
    ? open + close
    : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

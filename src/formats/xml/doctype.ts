import type { Cursor } from './cursor.ts';
import type { Entities } from './entities.ts';

/** Call it after `<!DOCTYPE`. Only the declarations of general entities have an effect. */
export function readDoctype(cursor: Cursor, entities: Entities): void {
  if (skipDeclaration(cursor) === '>') return;
  for (cursor.skipSpace(); !cursor.take(']'); cursor.skipSpace()) {
    if (cursor.take('<!--')) cursor.readComment();
    else if (cursor.take('<?')) cursor.skipInstruction();
    else if (cursor.take('<!ENTITY')) readEntity(cursor, entities);
    else if (cursor.take('<!')) skipDeclaration(cursor);
    else if (!(cursor.take('%') && cursor.readName() !== '' && cursor.take(';'))) {
      throw cursor.error('The DOCTYPE must go on with a declaration, or end with "]>".');
    }
  }
  cursor.skipSpace();
  if (!cursor.take('>')) throw cursor.error('The DOCTYPE lacks its closing ">".');
}

function readEntity(cursor: Cursor, entities: Entities): void {
  cursor.skipSpace();
  const start = cursor.at;
  // A parameter entity starts with "%", and so has no name here.
  const name = cursor.readName();
  cursor.skipSpace();
  if (name !== '') entities.declare(name, cursor.readQuoted(), start);
  skipDeclaration(cursor);
}

/** Steps over the next `>` or `[` outside quotes, and returns it. */
function skipDeclaration(cursor: Cursor): string {
  const start = cursor.at;
  while (cursor.at < cursor.text.length) {
    if (cursor.readQuoted() !== undefined) continue;
    const character = cursor.text[cursor.at++];
    if (character === '>' || character === '[') return character;
  }
  throw cursor.error('A declaration lacks its closing ">".', start);
}

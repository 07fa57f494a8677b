import { mo } from '../../../src/formats/gettext/mo.ts';
import { po } from '../../../src/formats/gettext/po.ts';
import { change, edit, formatContext } from '../../support/editing.ts';
import { samples as poSamples } from './po.ts';

const { entries } = po.parse(poSamples[0].text, formatContext());
const copies = entries.map((origin) => change.insert(origin.key, origin.value, { origin }));

export const mayRefuse = (value) => value === '' || value.includes('\0');
export const samples = [
  { name: 'contexts and plurals', text: edit(mo, mo.create(formatContext(), ''), copies).text },
];

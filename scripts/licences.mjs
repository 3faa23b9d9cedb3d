import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The notice that goes with a copy of a package's code, as a comment. */
export function licenceOf(name) {
  const folder = join('node_modules', name);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const { license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (!file && !license) throw new Error(`${name} has no licence to go with its code`);
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : `${license} licence. ${author?.name ?? author ?? ''}\n`;
  return `/* ${name}\n\n${text.replaceAll('\r', '').replaceAll('*/', '* /')}*/\n`;
}

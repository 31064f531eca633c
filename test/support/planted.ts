import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../cases');

/** The planted cases of single criteria, each with the text of its model. */
export const PLANTED_CASES = readdirSync(ROOT)
  .filter((group) => group !== 'forms')
  .flatMap((group) =>
    readdirSync(join(ROOT, group))
      .filter((file) => file.endsWith('.json'))
      .map((file) => {
        const path = join(ROOT, group, file.replace('.json', ''));
        const { criteria, expect: expected } = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
        const text = readFileSync(`${path}.stp`, 'latin1');
        return { name: `${group}/${file.replace('.json', '')}`, criteria, expected, text };
      }),
  );

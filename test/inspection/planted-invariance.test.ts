import { expect, test } from 'vitest';
import { inspect } from '../../src/index.js';
import { PLANTED_CASES } from '../support/planted.js';
import { seededRandom } from '../support/random.js';
import { canBeMoved, canBeInMetres, inMetres, move } from '../support/rewrite.js';

async function expectPlanted(text: string, { criteria, expected }) {
  const requirement = { criteria, report: { max_defects: 'all' } };
  const [{ defects, not_inspected }] = (await inspect(Buffer.from(text, 'latin1'), requirement)).results;
  expect(not_inspected).toEqual([]);
  const key = ({ elements }) => String(elements.toSorted((a, b) => a - b));
  expect(defects.map(key).sort()).toEqual(expected.map(key).sort());
  for (const planted of expected.filter(({ value }) => typeof value === 'number')) {
    const { value } = defects.find((defect) => key(defect) === key(planted));
    expect(Math.abs(value - planted.value)).toBeLessThanOrEqual(planted.within + 1e-9);
  }
}

test.each(PLANTED_CASES.filter(({ text }) => canBeMoved(text)))(
  '$name is the same turned and moved',
  async (planted) => {
    const random = seededRandom(planted.text.length);
    const moved = move(planted.text, random.frame(500));
    await expectPlanted(moved, planted);
    if (canBeInMetres(moved)) await expectPlanted(inMetres(move(planted.text, random.frame(50))), planted);
  },
);

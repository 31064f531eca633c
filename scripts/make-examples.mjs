// Writes the two revisions of the example model: node scripts/make-examples.mjs
import { writeFileSync } from 'node:fs';
import { bracket } from './example/bracket.mjs';

const REVISIONS = [
  {
    fileName: 'bracket.stp',
    revision: 'A',
    description: 'Bearing bracket with a very short edge, an edge off its face and a sliver',
    sizes: { chamfer: 0.005, stub: 0.004, sag: 0.04 },
  },
  {
    fileName: 'bracket-rev-b.stp',
    revision: 'B',
    description: 'Bearing bracket with the defects of revision A mended',
    sizes: { chamfer: 1, stub: 0, sag: 0 },
  },
];

for (const { sizes, ...header } of REVISIONS) {
  const text = bracket(sizes).finish({ product: 'bracket', ...header });
  writeFileSync(new URL(`../examples/${header.fileName}`, import.meta.url), text);
}

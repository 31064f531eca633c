/** From the top down: a layer may import only from those after it. */
const LAYERS = [
  'cli',
  'api',
  'jobs',
  'report',
  'inspection',
  'requirement',
  'criteria',
  'measure',
  'model',
  'geometry',
  'step',
];

const folders = (names) => `^src/(${names.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

module.exports = {
  forbidden: [
    ...LAYERS.slice(1).map((layer, index) =>
      forbid(`${layer}-imports-downward`, folders([layer]), { path: folders([...LAYERS.slice(0, index + 1), 'web']) }),
    ),
    forbid('geometry-knows-no-step', folders(['geometry']), { path: folders(['step']) }),
    forbid('kernel-stands-alone', folders(['kernel']), { pathNot: folders(['kernel']) }),
    forbid('kernel-is-not-imported', '^src/(?!kernel/)', { path: folders(['kernel']) }),
    forbid('client-stands-alone', folders(['client']), { path: folders([...LAYERS, 'web']) }),
    forbid('page-uses-the-public-api', folders(['web']), { path: folders(LAYERS) }),
    forbid('library-loads-no-server', '^src/index.ts$', { path: folders(['api', 'jobs', 'cli']), reachable: true }),
    forbid('no-cycles', '^src/', { circular: true }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
  },
};

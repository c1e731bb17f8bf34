import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may import. Everything else in the project is closed to it. */
const layers = {
  'src/numerics': [],
  'src/files': ['numerics'],
  'src/samples': ['numerics', 'files'],
  'src/plots': ['numerics'],
  'src/runtime': ['numerics', 'files', 'samples', 'plots'],
  components: ['numerics', 'files', 'samples', 'plots', 'runtime', 'components'],
};
const folders = ['numerics', 'files', 'samples', 'plots', 'runtime', 'components', 'pages', 'content'];

function importsRunOneWay([layer, allowed]) {
  const closed = folders.filter((folder) => !allowed.includes(folder) && !layer.endsWith(folder));
  const pattern = {
    regex: `^(#|(\\.\\./)+(src/)?)(${closed.join('|')})(/|$)`,
    message: `Imports run one way: ${layer} may use ${allowed.join(', ') || 'no other layer'}.`,
  };
  return {
    files: [`${layer}/**/*.{ts,astro}`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { eqeqeq: 'error', '@typescript-eslint/consistent-type-imports': 'error' } },
  Object.entries(layers).map(importsRunOneWay),
  {
    files: ['src/numerics/**/*.ts', 'src/files/**/*.ts', 'components/figures/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'location', 'history', 'localStorage'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use seededRandom, so that a link repeats a result.' },
      ],
    },
  },
);

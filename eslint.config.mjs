import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The core's layers, lowest first. A layer imports only from those before it. */
const CORE = ['text', 'runtime', 'catalog', 'source', 'formats', 'configuration', 'project', 'rules', 'features'];
const ADAPTERS = ['lsp', 'cli'];

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowBoolean: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  CORE.map((layer, index) =>
    forbid(
      `server/src/${layer}/**`,
      folders([...CORE.slice(index + 1), 'disk', ...ADAPTERS], 'Imports point down the layers.'),
      { regex: '^(node:|vscode)', message: 'The core takes text and returns data; I/O belongs to the adapters.' },
    ),
  ),
  forbid('server/src/disk/**', folders(ADAPTERS, 'Both adapters share this folder.')),
  ADAPTERS.map(adapter =>
    forbid(
      `server/src/${adapter}/**`,
      folders(
        ADAPTERS.filter(other => other !== adapter),
        'The adapters are independent.',
      ),
    ),
  ),
  forbid('client/src/**', { regex: '/server/(?!src/lsp/protocol$)', message: 'The client knows only the protocol.' }),
);

import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { LAZY_LIBRARIES } from './scripts/lazy-libraries.mjs';

/** Small helpers that know nothing of switches. Any folder may use them. */
const FOUNDATION = ['collections', 'text', 'files', 'wording'];
/** The core's layers, lowest first. A layer imports only from those before it. */
const CORE = [
  ...FOUNDATION,
  'runtime',
  'catalog',
  'model',
  'syntax',
  'source',
  'assemblies',
  'formats',
  'configuration',
  'msbuild',
  'packages',
  'workspace',
  'effective',
  'fixes',
  'rules',
  'features',
];
const ADAPTERS = ['lsp', 'cli'];

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const folders = (names, message) => ({ regex: `^(\\./|(\\.\\./)+)(${names.join('|')})(/|$)`, message });
const outerFolders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})(/|$)`, message });
const noInputOutput = {
  regex: `^(node:|vscode|(${builtinModules.join('|')})$)`,
  message: 'The core takes text and returns data; I/O belongs to the adapters.',
};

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
      '@typescript-eslint/no-require-imports': ['error', { allow: LAZY_LIBRARIES.map(name => `^${name}$`) }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  CORE.map((layer, index) =>
    forbid(
      `server/src/${layer}/**`,
      outerFolders([...CORE.slice(index + 1), 'service', 'node', ...ADAPTERS], 'Imports point down the layers.'),
      noInputOutput,
    ),
  ),
  forbid('server/src/service.ts', folders(['node', ...ADAPTERS], 'Imports point down the layers.'), noInputOutput),
  forbid('server/src/node/**', outerFolders(ADAPTERS, 'Both adapters share this folder.')),
  ADAPTERS.map(adapter =>
    forbid(
      `server/src/${adapter}/**`,
      outerFolders(CORE.slice(FOUNDATION.length), 'The adapters reach the core only through service.ts.'),
      outerFolders(
        ADAPTERS.filter(other => other !== adapter),
        'The adapters are independent.',
      ),
    ),
  ),
  forbid('client/src/**', { regex: '/server/(?!src/lsp/protocol$)', message: 'The client knows only the protocol.' }),
);

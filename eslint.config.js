import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

/** A layer may import only from the layers before it. */
const layers = ['terms', 'engine', 'adapters', 'harness', 'reports', 'cli'];

/** The floors of harness/, from the bottom up. The folders of the top floor do not import each other. */
const floors = ['input', 'standard', 'cases', 'judge', 'results', 'run'];
const commands = ['ask', 'check', 'explore', 'repro', 'show'];

const importDirection = [
  ...layers.slice(0, -1).map((layer, at) => ({ target: layer, from: layers.slice(at + 1) })),
  ...[...floors, ...commands].map((folder, at) => ({
    target: `harness/${folder}`,
    from: [...floors.slice(at + 1), ...commands].filter((other) => other !== folder).map((other) => `harness/${other}`),
  })),
].map((zone) => ({ ...zone, message: 'Imports point one way: see docs/architecture.md.' }));

export default tseslint.config(
  { ignores: ['dist/', '.tap/'] },
  { files: ['test/fixtures/**'], languageOptions: { globals: { console: 'readonly', AbortController: 'readonly' } } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['**/*.ts'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones: importDirection }],
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
    },
  },
);

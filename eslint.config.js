import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// Imports point down this list, and never up.
const layers = ['cli', 'server', 'files', 'domains', 'platform', 'pricing'];

const importsPointDown = layers.slice(1).map((layer, above) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${layers.slice(0, above + 1).join('|')})/`,
            message: `${layer} may import only from the layers below it.`,
          },
          {
            regex: '^(\\.\\./)+(domains/)?[a-z]+/[a-z-]+\\.[a-z]+\\.js$',
            message: 'Use another domain through its index.ts.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist', '.dev', 'coverage', '**/generated'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}', 'migrations/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // What a module exports is annotated, even where the type could be inferred.
      '@typescript-eslint/no-unnecessary-type-annotations': 'off',
      // Entities and inputs are classes only to carry decorators: their values are plain rows.
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['scripts/**', '.ci/*.js'],
    languageOptions: {
      globals: {
        clearTimeout: 'readonly',
        console: 'readonly',
        fetch: 'readonly',
        process: 'readonly',
        setTimeout: 'readonly',
        URL: 'readonly',
      },
    },
  },
  importsPointDown,
);

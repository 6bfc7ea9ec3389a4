import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

export default defineConfig(
  { ignores: ['dist/', 'bench/generated/', '.releases/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['**/*.mjs'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['lib/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // Only flag-codec/node may touch the outside.
    files: ['lib/**'],
    ignores: ['lib/node/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'require'],
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
    },
  },
)

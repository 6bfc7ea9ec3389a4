import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'
import { importOrder } from './scripts/import-order.mjs'

// prettier-ignore
const ORDER = [
  'base', 'codec', 'schema', 'engine/scope', 'engine/scan', 'engine/sources', 'engine/resolve', 'engine/diagnose', 'engine',
  'unparse', 'help', 'docs', 'complete', 'config', 'go', 'testing', 'run', 'prompt', 'node',
]

const PLAIN = [
  { selector: 'SequenceExpression', message: 'Write one step to a line.' },
  { selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression', message: 'Assign in a statement.' },
  { selector: ':not(ExpressionStatement, ForStatement) > UpdateExpression', message: 'Count in a statement.' },
]

const UNICODE_LITERAL = {
  selector: 'Literal[regex.pattern=/\\\\p\\{/]',
  message: 'Use new RegExp in a function. For a literal, each start of a program loads the Unicode tables.',
}

const UNREDACTED = {
  selector: ':matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=/^(argv|secret|text)$/]',
  message: "Take users' text from redact.ts, which masks secrets.",
}

export default defineConfig(
  { ignores: ['dist/', 'bench/generated/', '.releases/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['**/*.mjs'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['lib/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'import-order': importOrder(ORDER) } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/import-order': 'error',
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...PLAIN, UNICODE_LITERAL],
    },
  },
  { files: ['lib/{testing,prompt}/**'], rules: { 'no-restricted-syntax': ['error', ...PLAIN] } },
  {
    files: ['lib/engine/diagnose/*-problems.ts'],
    rules: { 'no-restricted-syntax': ['error', ...PLAIN, UNICODE_LITERAL, UNREDACTED] },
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

// Builds dist/: bundles for ESM and CommonJS, one set of types for both, and the licences of what is inlined.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rolldown } from 'rolldown'

process.chdir(join(dirname(fileURLToPath(import.meta.url)), '..'))
const require = createRequire(import.meta.url)
const entries = ['index', 'node', 'go', 'testing', 'docs', 'parts']

rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--emitDeclarationOnly'], { stdio: 'inherit' })

// ESM shares the CommonJS types. Only fast-check has different types for each, so the testing kit needs an ESM copy.
for (const file of ['testing.d.ts', ...readdirSync('dist/types/testing').map((name) => `testing/${name}`)]) {
  const text = readFileSync(`dist/types/${file}`, 'utf8')
    .replace(/from '(\.\/.*)'/g, "from '$1.mjs'")
    .replace(/from '(\.\.\/.*)'/g, "from '$1.js'")
  writeFileSync(`dist/types/${file.replace(/ts$/, 'mts')}`, text)
}
for (const entry of entries) {
  writeFileSync(`dist/${entry}.d.mts`, `export * from './types/${entry}.${entry === 'testing' ? 'mjs' : 'js'}'\n`)
}

// Loading fp-ts and io-ts takes longer than all the rest, and only a few constructors of plain data are used.
// Their ES builds can be shaken down to just those.
const shakeable = {
  name: 'shakeable',
  resolveId: (id) => (/^(?:fp|io)-ts\/lib\//.test(id) ? require.resolve(id.replace('/lib/', '/es6/')) : null),
}

// Node reads a file of pure ASCII several times as fast.
const ascii = {
  name: 'ascii',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      file.code = file.code.replace(
        /[\u0080-\uffff]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
      )
    }
  },
}

const bundle = await rolldown({
  input: Object.fromEntries(entries.map((entry) => [entry, `lib/${entry}.ts`])),
  platform: 'neutral',
  external: ['fast-check', '@clack/prompts'],
  plugins: [shakeable, ascii],
  treeshake: { moduleSideEffects: false, propertyReadSideEffects: false },
  preserveEntrySignatures: 'strict',
  checks: { ineffectiveDynamicImport: false },
})

// Each file costs about a millisecond to load, so all that the main entry imports goes into one chunk, `core`.
// CommonJS can also load on first use, so there help, errors and unparse are a second chunk, `later`.
const chunk = (name, skip) => ({
  debugName: name,
  name(id, context) {
    const reached = new Set([resolve('lib/index.ts')])
    for (const module of reached) {
      for (const next of context.getModuleInfo(module)?.importedIds ?? []) if (!skip?.test(next)) reached.add(next)
    }
    return reached.has(id) && !id.endsWith('index.ts') ? name : null
  },
})
const groups = { esm: [chunk('core')], cjs: [chunk('core', /lib.(?:text|unparse).[\w-]+\.ts$/), chunk('later')] }

const inlined = new Set()
for (const [format, extension] of Object.entries({ esm: 'mjs', cjs: 'js' })) {
  const { output } = await bundle.write({
    dir: 'dist',
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    dynamicImportInCjs: false,
    strict: format === 'cjs',
    codeSplitting: { groups: groups[format] },
    comments: { jsdoc: false },
  })
  for (const id of output.flatMap((chunk) => chunk.moduleIds ?? [])) {
    const name = /.*node_modules[\\/]([^\\/]+)/.exec(id)?.[1]
    if (name !== undefined) inlined.add(name)
  }
}

const index = readFileSync('dist/index.js', 'utf8')
  .replace(/^const require_later = (.*);$/m, 'let loaded;\nconst later = () => (loaded ??= $1);')
  .replace(
    /^exports\.(\w+) = require_later(.*);$/gm,
    'Object.defineProperty(exports, "$1", { enumerable: true, get: () => later()$2 });',
  )
writeFileSync('dist/index.js', index)

const notices = [...inlined].sort().map((name) => {
  const file = readdirSync(`node_modules/${name}`).find((one) => /^licen[cs]e/i.test(one))
  return `## ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8').trim()}\n`
})
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.md',
  ['# Parts of these packages are inlined in this folder\n', ...notices].join('\n'),
)

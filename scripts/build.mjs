// Builds dist/: bundles for ESM and CommonJS, one set of types for both, and the licences of what is inlined.
import { execFileSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { rolldown } from 'rolldown'
import { commonJsFiles } from './commonjs.mjs'

const require = createRequire(import.meta.url)
const ENTRIES = ['index', 'node', 'go', 'testing', 'docs', 'parts', 'prompt']

function buildTypes() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--emitDeclarationOnly'], { stdio: 'inherit' })
  // ESM shares the CommonJS types. Only fast-check has different types for each, so the file that names it is there twice.
  copyFileSync('dist/types/testing/kit.d.ts', 'dist/types/testing/kit.d.mts')
  for (const entry of ENTRIES.filter((one) => one !== 'testing')) {
    writeFileSync(`dist/${entry}.d.mts`, `export * from './types/${entry}.js'\n`)
  }
  const fromTypes = (_, path) => `'./types/${path}.${path === 'testing/kit' ? 'mjs' : 'js'}'`
  writeFileSync('dist/testing.d.mts', readFileSync('lib/testing.ts', 'utf8').replace(/'\.\/(.*)'/g, fromTypes))
}

// Loading fp-ts and io-ts takes longer than all the rest, and only a few constructors of plain data are used.
// Their ES builds can be shaken down to just those, which for Either and Option stand in a module of their own.
const shakeable = {
  name: 'shakeable',
  resolveId(id, importer) {
    // Those constructors need nothing that their module imports.
    if (importer?.endsWith('internal.js')) return { id, external: true, moduleSideEffects: false }
    if (/^fp-ts\/lib\/(?:Either|Option)\.js$/.test(id)) return require.resolve('fp-ts/es6/internal.js')
    return /^(?:fp|io)-ts\/lib\//.test(id) ? require.resolve(id.replace('/lib/', '/es6/')) : null
  },
}

// Node shows the name of an error's class when it is uncaught.
const keepNames = { class: true, function: false }

/** Gives the modules that went into the bundle. */
async function bundle(input, plugins, output) {
  const built = await rolldown({
    input,
    platform: 'neutral',
    external: ['fast-check', '@clack/prompts'],
    plugins: [shakeable, ...plugins],
    treeshake: { moduleSideEffects: false, propertyReadSideEffects: false },
    preserveEntrySignatures: 'strict',
  })
  const isEsm = output.format === 'esm'
  const { output: files } = await built.write({
    ...output,
    // Node compiles short code faster, and reads a file of pure ASCII several times as fast. ESM keeps its layout,
    // and with it the comments that tell a bundler what is pure.
    minify: { compress: { keepNames }, mangle: { keepNames }, codegen: { asciiOnly: true, removeWhitespace: !isEsm } },
    comments: { jsdoc: false, annotation: isEsm },
    sourcemap: true,
    sourcemapExcludeSources: true,
  })
  return files.flatMap((file) => file.moduleIds ?? [])
}

/** ESM must load all that the main entry exports, and each file takes time, so that goes into one chunk. */
function inCore(id, context) {
  const reached = new Set([resolve('lib/index.ts')])
  for (const module of reached) for (const next of context.getModuleInfo(module)?.importedIds ?? []) reached.add(next)
  // `pipe` stays in the entry, so that a bundle of it alone leaves the whole chunk out.
  return reached.has(id) && id !== resolve('lib/index.ts') && !id.endsWith('function.js') ? 'core' : null
}

const buildEsm = () =>
  bundle(Object.fromEntries(ENTRIES.map((entry) => [entry, `lib/${entry}.ts`])), [], {
    format: 'esm',
    dir: 'dist',
    entryFileNames: '[name].mjs',
    chunkFileNames: 'chunks/[name].mjs',
    codeSplitting: { groups: [{ debugName: 'core', name: inCore }] },
  })

const buildCommonJs = ({ file, input, plugin }) =>
  bundle(input, [plugin], { format: 'cjs', file: `dist/${file}.js`, codeSplitting: false, strict: true })

function writeNotices(modules) {
  const packages = new Set(modules.flatMap((id) => /.*node_modules[\\/]([^\\/]+)/.exec(id)?.[1] ?? []))
  const notices = [...packages].sort().map((name) => {
    const file = readdirSync(`node_modules/${name}`).find((one) => /^licen[cs]e/i.test(one))
    return `## ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8').trim()}\n`
  })
  const title = '# Parts of these packages are inlined in this folder\n'
  writeFileSync('dist/THIRD-PARTY-NOTICES.md', [title, ...notices].join('\n'))
}

rmSync('dist', { recursive: true, force: true })
buildTypes()
const modules = await Promise.all([buildEsm(), ...commonJsFiles(ENTRIES).map(buildCommonJs)])
writeNotices(modules.flat())

// Builds dist/: CommonJS files and ESM entries for Node, plain ESM for bundlers, one set of types for all, and the
// licences of what is inlined.
import { execFileSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, resolve } from 'node:path'
import { rolldown } from 'rolldown'
import uglify from 'uglify-js'
import { innerFiles, onlyFile } from './commonjs.mjs'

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
  const isForBundlers = output.dir !== undefined
  const { output: files } = await built.write({
    ...output,
    // Node compiles short code faster, and reads a file of pure ASCII several times as fast. Code for bundlers keeps
    // its layout, and with it the comments that tell them what is pure.
    minify: {
      compress: { keepNames },
      mangle: { keepNames },
      codegen: { asciiOnly: true, removeWhitespace: !isForBundlers },
    },
    comments: { jsdoc: false, annotation: isForBundlers },
    sourcemap: true,
    sourcemapExcludeSources: true,
  })
  return files.flatMap((file) => file.moduleIds ?? [])
}

/**
 * All that the main entry can reach goes into one chunk, its dynamic imports too. A bundler that makes one file would
 * otherwise wrap the whole core in a function, which is larger and starts later.
 */
function inCore(id, context) {
  const reached = new Set([resolve('lib/index.ts')])
  for (const module of reached) {
    const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(module) ?? {}
    for (const next of [...importedIds, ...dynamicallyImportedIds]) reached.add(next)
  }
  // `pipe` stays in the entry, so that a bundle of it alone leaves the whole chunk out.
  return reached.has(id) && id !== resolve('lib/index.ts') && !id.endsWith('function.js') ? 'core' : null
}

const buildForBundlers = (entries) =>
  bundle(Object.fromEntries(entries), [], {
    format: 'esm',
    dir: 'dist',
    entryFileNames: '[name].mjs',
    chunkFileNames: 'chunks/[name].mjs',
    codeSplitting: { groups: [{ debugName: 'core', name: inCore }] },
  })

const buildCommonJs = ([file, input]) =>
  bundle(input, [onlyFile(file, 'cjs')], {
    format: 'cjs',
    file: `dist/${file}.js`,
    codeSplitting: false,
    strict: true,
    topLevelVar: true,
  })

/** An entry for `import` in Node. It shares the CommonJS files, so it too loads only what a run needs. */
const buildNodeEntry = ([entry, input]) =>
  bundle(input, [onlyFile(entry, 'esm')], { format: 'esm', file: `dist/${entry}.node.mjs`, codeSplitting: false })

/** Inlines small functions, which neither rolldown nor esbuild does. */
function inlineFunctions(path) {
  const { error, code, map } = uglify.minify(readFileSync(path, 'utf8'), {
    module: true,
    // `reduce_funcs` moves whole functions into their callers, which is slower. `evaluate` repeats long strings.
    compress: { passes: 2, hoist_funs: true, reduce_funcs: false, evaluate: false },
    mangle: { reserved: ['SchemaError'] },
    output: { annotations: true, ascii_only: true },
    sourceMap: { content: readFileSync(`${path}.map`, 'utf8'), url: `${basename(path)}.map` },
  })
  if (error !== undefined) throw error
  writeFileSync(path, code)
  writeFileSync(`${path}.map`, map)
}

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
const entries = ENTRIES.map((entry) => [entry, `lib/${entry}.ts`])
const modules = await Promise.all([
  buildForBundlers(entries),
  ...entries.map(buildNodeEntry),
  ...[...entries, ...innerFiles(ENTRIES)].map(buildCommonJs),
])
for (const path of ['dist/chunks/core.mjs', 'dist/node.mjs']) inlineFunctions(path)
writeNotices(modules.flat())

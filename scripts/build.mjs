// Builds dist/: ESM, CommonJS, one set of declarations for both, and the licences of what is inlined.
import { execFileSync } from 'node:child_process'
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { build } from 'rolldown'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'

const require = createRequire(import.meta.url)
const ENTRIES = ['index', 'node', 'go', 'testing', 'docs', 'parts', 'prompt']

const inputs = (folder, ending) => Object.fromEntries(ENTRIES.map((entry) => [entry, `${folder}/${entry}${ending}`]))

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

/** One chunk for all that the main entry imports, since each further file slows the start. */
function coreChunk(importsOf) {
  function name(id, graph) {
    const reached = new Set(importsOf(graph.getModuleInfo(resolve('lib/index.ts'))))
    for (const module of reached) {
      const info = graph.getModuleInfo(module)
      if (info !== null) importsOf(info).forEach((next) => reached.add(next))
    }
    return reached.has(id) ? 'core' : null
  }
  return { groups: [{ debugName: 'core', name }] }
}

const FORMATS = [
  { format: 'esm', ending: 'mjs', codeSplitting: coreChunk((module) => module.importedIds) },
  // A chunk that is required later gets a second core if the module cache was cleared meanwhile, as jest does.
  {
    format: 'cjs',
    ending: 'js',
    codeSplitting: coreChunk((module) => [...module.importedIds, ...module.dynamicallyImportedIds]),
  },
]

/** Gives the modules that went into the build. */
async function buildCode({ format, ending, codeSplitting }) {
  const { output } = await build({
    input: inputs('lib', '.ts'),
    platform: 'neutral',
    external: Object.keys(require('../package.json').peerDependenciesMeta),
    plugins: [shakeable],
    treeshake: { moduleSideEffects: false, propertyReadSideEffects: false },
    output: {
      format,
      dir: 'dist',
      entryFileNames: `[name].${ending}`,
      chunkFileNames: `chunks/[name].${ending}`,
      codeSplitting,
      strict: true,
      comments: { jsdoc: false },
      // Node compiles short names and pure ASCII faster. Lines and the names of functions stay, for stack traces.
      minify: {
        compress: false,
        mangle: { keepNames: true },
        codegen: { asciiOnly: true, removeWhitespace: false },
      },
    },
  })
  return output.flatMap((file) => file.moduleIds ?? [])
}

// TypeScript 5.0 finds a type's public name only if `export` stands on its declaration, and not in a list.
const exportInPlace = {
  name: 'export-in-place',
  renderChunk(code, { isEntry }) {
    const list = /^export type \{ (.*) \};$/m.exec(code)
    if (isEntry || list === null) return null
    const names = list[1].split(', ')
    const exported = (declaration, name) => (names.includes(name) ? `export ${declaration}` : declaration)
    const renamed = names.filter((name) => name.includes(' as '))
    return code
      .replace(list[0], () => `export type { ${renamed.join(', ')} };`)
      .replace(/^(?:interface|type) ([\w$]+)/gm, exported)
  },
}

async function buildDeclarations() {
  const tsc = require.resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' })
  const input = inputs('dist/unbundled', '.d.ts')
  // The plugin warns of each inner type that two entries share. `check:package` tells whether one gets in a user's way.
  const onwarn = (warning, warn) => warning.plugin === 'dts' || warn(warning)
  const bundle = await rollup({ input, plugins: [dts(), exportInPlace], onwarn })
  await bundle.write({
    dir: 'dist',
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'chunks/[name].d.ts',
    // A user's compiler writes out an inner type that no file exports. It cannot name one that a chunk exports.
    manualChunks: { core: [input.index] },
    minifyInternalExports: false,
  })
  rmSync('dist/unbundled', { recursive: true })
  for (const entry of ENTRIES) {
    // ESM shares the declarations of CommonJS. Those of fast-check differ between the two, so `testing` needs its own.
    const esm = entry === 'testing' ? readFileSync('dist/testing.d.ts', 'utf8') : `export * from './${entry}.js'\n`
    writeFileSync(`dist/${entry}.d.mts`, esm)
    if (entry === 'index') continue
    // The compiler names types by the main entry, so it must see that one even if a user imports only this.
    appendFileSync(`dist/${entry}.d.ts`, `import './index.js'\n`)
    appendFileSync(`dist/${entry}.d.mts`, `import './index.mjs'\n`)
  }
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
const modules = await Promise.all(FORMATS.map(buildCode))
writeNotices(modules.flat())
await buildDeclarations()

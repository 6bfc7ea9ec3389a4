// Runs one program from the tarball on each runtime, bundler, package manager and test runner.
import { match } from 'node:assert'
import { join } from 'node:path'
import { toolPath, install, pack, project, ROOT, run, write } from './projects.mjs'
import { COMMONJS, CONFIGS, ESM, LINES, programWith, RUNNER, tryLines } from './usual-program.mjs'

/** The files are read from disk, from within the test runner's sandbox. */
const testWith = (imports) => `${imports}${RUNNER}
test.each(${JSON.stringify(LINES)})('$argv', async (line) => {
  const printed = { out: '', err: '' }
  const code = await run(line.argv, { ...io, out: (text) => { printed.out += text }, err: (text) => { printed.err += text } })
  expect({ code, ...printed }).toEqual({ code: line.code, out: expect.stringMatching(line.out), err: expect.stringMatching(line.err) })
})
`

const TYPED = `\ntype Config = import('flag-codec').TypeOf<typeof app>`

const FILES = {
  ...CONFIGS,
  'app.mjs': programWith(ESM),
  'app.cjs': programWith(COMMONJS),
  // The schema and the runner come from `require`, and `main` from `import`.
  'mixed.mjs': programWith(`import { createRequire } from 'node:module'
import { main } from 'flag-codec/node'
const F = createRequire(import.meta.url)('flag-codec')`),
  'app.mts': programWith(ESM) + TYPED,
  'app.cts': programWith(COMMONJS) + TYPED,
  'jest.test.js': testWith(COMMONJS),
  'vitest.test.mjs': testWith(`import { expect, test } from 'vitest'\n${ESM}`),
}

const NODE_22 = toolPath('node22/bin/node')
const NODE_24 = toolPath('node24/bin/node')

const RUNTIMES = {
  'Node 22, stripping types': [NODE_22],
  'Node 24, stripping types': [NODE_24],
  Bun: [toolPath('.bin/bun')],
  Deno: [toolPath('.bin/deno'), 'run', '--allow-read', '--allow-env'],
}

/** The commands that bundle for Node into one file. */
const BUNDLERS = {
  esbuild: (entry, format, file) => [
    toolPath('.bin/esbuild'),
    ...[entry, '--bundle', '--platform=node', `--format=${format}`, `--outfile=${file}`],
  ],
  'esbuild --conditions=module-sync': (...target) => [...BUNDLERS.esbuild(...target), '--conditions=module-sync'],
  rolldown: (entry, format, file) => [
    toolPath('.bin/rolldown'),
    ...[entry, '--no-codeSplitting', '--platform=node', `--format=${format}`, `--file=${file}`],
  ],
  Bun: (entry, format, file) => [
    toolPath('.bin/bun'),
    ...['build', entry, '--target=node', `--format=${format}`, `--outfile=${file}`],
  ],
}

const BUNDLES = [
  { entry: 'app.mjs', format: 'esm', file: 'bundle.mjs' },
  { entry: 'app.mjs', format: 'cjs', file: 'bundle.cjs' },
  { entry: 'app.cjs', format: 'cjs', file: 'bundle.cjs' },
]

async function tryBundle(dir, bundler, { entry, format, file }) {
  // No node_modules is in reach of this folder.
  const alone = project(CONFIGS)
  await run(dir, bundler(entry, format, join(alone, file)))
  await tryLines(alone, ['node', file])
}

/** Yarn gets the peers as tarballs too, so it needs no registry. */
async function tryYarn(tarball) {
  const dependencies = { 'flag-codec': `file:${tarball}` }
  for (const peer of ['fp-ts', 'io-ts']) {
    dependencies[peer] = `file:${await pack(project(), join(ROOT, 'node_modules', peer), '--ignore-scripts')}`
  }
  // Yarn turns its ESM loader on for a project of this type.
  const dir = project({ ...FILES, 'package.json': JSON.stringify({ type: 'module', dependencies }) })
  const settings = {
    nodeLinker: 'pnp',
    globalFolder: join(dir, '.yarn', 'global'),
    enableNetwork: false,
    enableTelemetry: false,
    enableImmutableInstalls: false,
  }
  write(dir, { '.yarnrc.yml': JSON.stringify(settings) })
  const yarn = toolPath('.bin/yarn')
  await run(dir, [yarn, 'install'])
  for (const file of ['app.mjs', 'app.cjs']) await tryLines(dir, [yarn, 'node', file])
}

export async function toolchainChecks(tarball) {
  const dir = project(FILES)
  await install(dir, tarball)
  const checks = {
    "Yarn Plug'n'Play, ESM and CommonJS": () => tryYarn(tarball),
    'import and require in one program': () => tryLines(dir, ['node', 'mixed.mjs']),
    jest: async () => match(await run(dir, [toolPath('.bin/jest'), 'jest.test']), /Tests: +4 passed, 4 total/),
    vitest: async () =>
      match(await run(dir, [NODE_24, toolPath('vitest/vitest.mjs'), 'run', 'vitest.test']), /Tests +4 passed \(4\)/),
  }
  for (const [name, command] of Object.entries(RUNTIMES)) {
    for (const file of ['app.mts', 'app.cts']) checks[`${name}: ${file}`] = () => tryLines(dir, [...command, file])
  }
  for (const [name, bundler] of Object.entries(BUNDLERS)) {
    for (const bundle of BUNDLES) {
      checks[`${name}: ${bundle.entry} to ${bundle.file}`] = () => tryBundle(dir, bundler, bundle)
    }
  }
  return checks
}

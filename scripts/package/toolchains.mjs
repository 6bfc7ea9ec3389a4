// Runs one program from the tarball on each runtime, bundler, package manager and test runner.
import { deepStrictEqual, match } from 'node:assert'
import { join } from 'node:path'
import { attempt, toolPath, install, pack, project, ROOT, run, write } from './projects.mjs'

const CONFIGS = { 'app.json': '{"alpha": 1}', 'app.toml': 'beta = 2', 'app.yaml': 'gamma: 3', '.env': 'APP_DELTA=4' }

/** Each line, and how it must end. CommonJS loads the code for each of them only when it is needed. */
const LINES = [
  { argv: [], code: 0, out: '^1 2 3 4\n$', err: '^$' },
  { argv: ['--help'], code: 0, out: '^Usage: app[^]*--alpha', err: '^$' },
  { argv: ['--alpah=1'], code: 2, out: '^$', err: '^error: .*--alpah[^]*--alpha' },
]

const ESM = `import * as F from 'flag-codec'
import { io, main } from 'flag-codec/node'`

const COMMONJS = `const F = require('flag-codec')
const { io, main } = require('flag-codec/node')`

const RUNNER = `
const schema = F.struct({ a: F.flag('alpha', F.int), b: F.flag('beta', F.int), c: F.flag('gamma', F.int), d: F.flag('delta', F.int) })
const app = F.program(schema, { name: 'app', envPrefix: 'APP', config: { files: ['app.json', 'app.toml', 'app.yaml', '.env'] } })
const run = F.runner(app, ({ a, b, c, d }, { out }) => out([a, b, c, d].join(' ') + '\\n'))
`

const programWith = (imports) => `${imports}${RUNNER}main(run)\n`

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
  'app.mts': programWith(ESM) + TYPED,
  'app.cts': programWith(COMMONJS) + TYPED,
  'resolve.mjs': `console.log(import.meta.resolve('flag-codec'))`,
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

async function tryLines(dir, command) {
  for (const line of LINES) {
    const { code, out, err } = await attempt(dir, [...command, ...line.argv])
    match(err, new RegExp(line.err))
    match(out, new RegExp(line.out))
    deepStrictEqual(code, line.code)
  }
}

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
    jest: async () => match(await run(dir, [toolPath('.bin/jest'), 'jest.test']), /Tests: +3 passed, 3 total/),
    vitest: async () =>
      match(await run(dir, [NODE_24, toolPath('vitest/vitest.mjs'), 'run', 'vitest.test']), /Tests +3 passed \(3\)/),
  }
  for (const [name, command] of Object.entries(RUNTIMES)) {
    for (const file of ['app.mts', 'app.cts']) checks[`${name}: ${file}`] = () => tryLines(dir, [...command, file])
    // The bundlers of Bun and Deno resolve as they do, and cannot follow the `require` in Node's entries.
    const entry = name.startsWith('Node') ? /index\.node\.mjs$/m : /index\.mjs$/m
    checks[`${name}: takes its own build`] = async () => match(await run(dir, [...command, 'resolve.mjs']), entry)
  }
  for (const [name, bundler] of Object.entries(BUNDLERS)) {
    for (const bundle of BUNDLES) {
      checks[`${name}: ${bundle.entry} to ${bundle.file}`] = () => tryBundle(dir, bundler, bundle)
    }
  }
  return checks
}

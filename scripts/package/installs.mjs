// Installs the package from the tarball and from git, and uses every entry as a newcomer would.
import { doesNotMatch, match, ok, strictEqual } from 'node:assert'
import { cpSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { install, project, ROOT, run, tsc, TYPESCRIPTS, write } from './projects.mjs'

const PROGRAM = `import * as F from 'flag-codec'
import { man } from 'flag-codec/docs'
import * as Go from 'flag-codec/go'
import { main } from 'flag-codec/node'
import { json, toml, yaml } from 'flag-codec/parts'
import { prompts } from 'flag-codec/prompt'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as E from 'fp-ts/lib/Either.js'
import * as C from 'io-ts/lib/Codec.js'

const even = C.refine((n: number): n is number => n % 2 === 0, 'an even number')(F.int)
export const app = F.program(
  F.struct({ n: F.pipe(F.flag('n', even), F.withDefault(2)), both: sequenceS(F.Apply)({ wait: Go.duration('wait', 1n, '') }) }),
  { name: 'app', config: { files: ['app.toml', 'app.yaml', 'app.json'] } },
)
// @ts-expect-error the types are real
F.pipe(F.flag('n', even), F.withDefault('2'))
main(F.runnerWith(json, toml, yaml, prompts)(app, ({ n, both }, io) => io.out([n + 1, both.wait, E.isLeft(F.parse(app, ['-n3'])), man(app).slice(0, 3)].join(' '))))
`

const KIT = `import * as F from 'flag-codec'
import * as fc from 'fast-check'
import { arbitraryArgv, checkLaws } from 'flag-codec/testing'
const schema = F.flag('n', F.int)
checkLaws(schema, { seed: 1, values: { n: fc.nat().map(String) } })
fc.assert(fc.property(arbitraryArgv(schema), (argv) => F.parse(schema, argv)._tag === 'Right'), { seed: 1 })
console.log('lawful')
`

const FILES = {
  'app.toml': 'n = 4',
  'app.yaml': 'n: 6',
  'app.json': '{"wait": "1us"}',
  'app.mts': PROGRAM,
  'app.cts': PROGRAM,
}

async function tryProgram(dir, version) {
  await run(dir, tsc(version, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'app.mts'))
  await run(dir, tsc(version, '--module', 'nodenext', '--declaration', '--outDir', version, 'app.mts', 'app.cts'))
  for (const file of ['app.mjs', 'app.cjs']) {
    strictEqual(await run(dir, ['node', `${version}/${file}`]), '7 1000 true .TH')
  }
}

/** Compiles and runs two of the examples that the package ships, as a part of the user's project. */
async function tryExamples(dir) {
  cpSync(join(dir, 'node_modules', 'flag-codec', 'examples'), join(dir, 'examples'), { recursive: true })
  const types = ['--typeRoots', join(ROOT, 'node_modules', '@types'), '--types', 'node']
  const sources = ['examples/grep.ts', 'examples/hours/main.ts']
  await run(dir, tsc('7', '--module', 'nodenext', '--declaration', '--outDir', 'built', ...types, ...sources))
  strictEqual(await run(dir, ['node', 'built/grep.js', '-in', 'N =', 'app.toml']), '1:n = 4\n')
  write(dir, { 'hours.toml': 'file = "log.jsonl"' })
  const hours = (...args) => run(dir, ['node', 'built/hours/main.js', '--config', 'hours.toml', ...args])
  await hours('add', '1h30m', 'website')
  match(await hours('report'), /website +1:30/)
}

/** A loose guard against sources, maps or a file for each module finding their way in. */
function tryContents(dir) {
  const installed = join(dir, 'node_modules', 'flag-codec')
  const entries = readdirSync(installed, { recursive: true }).map((name) => statSync(join(installed, name)))
  const sizes = entries.filter((entry) => entry.isFile()).map(({ size }) => size)
  const bytes = sizes.reduce((sum, size) => sum + size)
  ok(sizes.length < 200 && bytes < 2_500_000, `the package has ${sizes.length} files and ${bytes} bytes`)
}

/** This takes the last commit, and not the working tree. */
async function tryGit() {
  const dir = project(FILES)
  await install(dir, `git+${pathToFileURL(ROOT)}`)
  await tryProgram(dir, '7')
  await tryExamples(dir)
}

/** Only this project has fast-check, which shows that no other entry needs it. */
async function tryKit(tarball) {
  const dir = project({ 'kit.mts': KIT, 'kit.cts': KIT })
  await install(dir, tarball, 'fast-check@4')
  await run(dir, tsc('6', '--module', 'nodenext', 'kit.mts', 'kit.cts'))
  for (const file of ['kit.mjs', 'kit.cjs']) strictEqual(await run(dir, ['node', file]), 'lawful\n')
}

export async function installChecks(tarball) {
  const dir = project(FILES)
  const printed = await install(dir, tarball)
  const checks = {
    'a git URL': tryGit,
    'no warning from npm': () => {
      match(printed, /added 3 packages/)
      doesNotMatch(printed, /warn|script/i)
    },
    publint: () => run(ROOT, ['node_modules/.bin/publint', '--strict', tarball]),
    attw: () => run(ROOT, ['node_modules/.bin/attw', tarball]),
    'the testing kit': () => tryKit(tarball),
    'the examples': () => tryExamples(dir),
    'a small package': () => tryContents(dir),
  }
  for (const version of TYPESCRIPTS) checks[`TypeScript ${version}`] = () => tryProgram(dir, version)
  return checks
}

// Installs the package outside the checkout, from a tarball and from git, and uses it as a newcomer would.
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const run = (cwd, program, ...args) => {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${program} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error })
  }
}

const PROGRAM = `import * as F from 'flag-codec'
import { man } from 'flag-codec/docs'
import * as Go from 'flag-codec/go'
import { main } from 'flag-codec/node'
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
main(F.runner(app, ({ n, both }, io) => io.out([n + 1, both.wait, E.isLeft(F.parse(app, ['-n3'])), man(app).slice(0, 3)].join(' '))))
`
const KIT = `import * as F from 'flag-codec'
import * as fc from 'fast-check'
import { arbitraryArgv, checkLaws } from 'flag-codec/testing'
const schema = F.flag('n', F.int)
checkLaws(schema, { seed: 1, values: { n: fc.nat().map(String) } })
fc.assert(fc.property(arbitraryArgv(schema), (argv) => F.parse(schema, argv)._tag === 'Right'), { seed: 1 })
console.log('lawful')
`

const root = process.cwd()
const scratch = mkdtempSync(join(tmpdir(), 'flag-codec-'))
try {
  const tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim())
  const sources = [
    ['tarball', tarball, ['5.0', '5', '6', '7']],
    ['git', `git+${pathToFileURL(root)}`, ['6']],
  ]
  for (const [name, source, versions] of sources) {
    const dir = join(scratch, name)
    mkdirSync(dir)
    const files = { 'package.json': '{}', 'app.toml': 'n = 4', 'app.yaml': 'n: 6', 'app.json': '{"wait": "1us"}' }
    const programs = { 'app.mts': PROGRAM, 'app.cts': PROGRAM, 'kit.mts': KIT, 'kit.cts': KIT }
    for (const [file, text] of Object.entries({ ...files, ...programs })) writeFileSync(join(dir, file), text)
    run(
      dir,
      'npm',
      'install',
      source,
      ...versions.map((version) => `ts${version}@npm:typescript@${version}`),
      '--no-bin-links',
    )
    const tsc = (version, ...args) =>
      run(dir, 'node', `node_modules/ts${version}/bin/tsc`, '--strict', '--target', 'es2022', ...args)
    for (const version of versions) {
      tsc(version, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'app.mts')
      tsc(version, '--module', 'nodenext', '--declaration', 'app.mts', 'app.cts')
      for (const file of ['app.mjs', 'app.cjs']) strictEqual(run(dir, 'node', file), '7 1000 true .TH')
      console.log(`from ${name}, with TypeScript ${version}: ESM and CommonJS work`)
    }
    // fast-check comes last, to show that only the testing kit needs it.
    run(dir, 'npm', 'install', 'fast-check', '--no-bin-links')
    tsc('6', '--module', 'nodenext', 'kit.mts', 'kit.cts')
    for (const file of ['kit.mjs', 'kit.cjs']) strictEqual(run(dir, 'node', file), 'lawful\n')
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}

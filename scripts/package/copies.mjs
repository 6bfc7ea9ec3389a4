// A program uses a library that exports schemas and brings its own copy of flag-codec.
import { deepStrictEqual, match, strictEqual } from 'node:assert'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildRelease } from '../compat/release.mjs'
import { attempt, install, project, run, tsc, TYPESCRIPTS, write } from './projects.mjs'

const LIBRARY = `import * as F from 'flag-codec'
export const database = F.struct({ port: F.flag('port', F.int) })
export const ping = F.command(F.toggle('loud'), { description: 'Ping' })
export const version: string = require('flag-codec/package.json').version
export const fail = () => F.toggle('')
declare const require: (name: string) => { version: string }
`

const PROGRAM = `import * as F from 'flag-codec'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import { database, fail, ping, version } from 'library'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

const schema = F.struct({ database, command: F.commands({ ping }) })
const argv = ['--port=80', 'ping', '--loud']
const parsed = F.parse(schema, argv)
if (parsed._tag === 'Left') throw new Error('not parsed')
const port = parsed.right.database.port
const applied = sequenceS(F.Apply)({ database })
const typed: [Same<typeof port, number>, Same<F.TypeOf<typeof applied>['database']['port'], number>] = [true, true]

console.log(version, port, parsed.right.command.value, F.unparse(schema, parsed.right)._tag)
try { fail() } catch (error) { console.log(error instanceof F.SchemaError) }
`

const MOUNT = `import * as F from 'flag-codec'
import { database } from 'library'
F.struct({ database })
`

/** A project whose library has the files of the built tree `copy` under this version, or else those of the tarball. */
async function withLibrary(tarball, files, version, copy) {
  const dir = project(files)
  await install(dir, tarball)
  const source = copy ?? join(dir, 'node_modules', 'flag-codec')
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  const library = join(dir, 'node_modules', 'library')
  write(library, {
    'package.json': '{ "name": "library", "version": "1.0.0" }',
    'source.ts': LIBRARY,
    'node_modules/flag-codec/package.json': JSON.stringify({ ...manifest, version }),
  })
  cpSync(join(source, 'dist'), join(library, 'node_modules', 'flag-codec', 'dist'), { recursive: true })
  await run(library, tsc('7', '--module', 'nodenext', '--declaration', '--outDir', 'built', 'source.ts'))
  write(library, { 'package.json': '{ "name": "library", "version": "1.0.0", "main": "built/source.js" }' })
  return dir
}

async function tryTwin(dir, version) {
  await run(dir, tsc(version, '--module', 'nodenext', '--outDir', version, 'app.mts', 'app.cts'))
  for (const file of ['app.mjs', 'app.cjs']) {
    strictEqual(await run(dir, ['node', join(version, file)]), '99.0.0 80 true Right\ntrue\n')
  }
}

async function tryRelease(dir, version, cause) {
  const { out } = await attempt(dir, tsc(version, '--module', 'nodenext', '--outDir', version, 'app.mts', 'app.cts'))
  const errors = out.trim().split(/\n(?=\S)/)
  // Both copies declare the URI for fp-ts, and the release does so with a type of its own.
  const others = errors.filter((error) => !/TS2717.*flag-codec\/Schema/.test(error))
  deepStrictEqual(others.map((error) => error.split('(')[0]).sort(), ['app.cts', 'app.mts'], out)
  // TypeScript 5.0 gives the cause only the first time.
  match(out, cause)
  for (const file of ['app.mjs', 'app.cjs']) {
    const { err } = await attempt(dir, ['node', join(version, file)])
    match(err, /SchemaError: field "database" comes from another version of flag-codec/)
  }
}

export async function copyChecks(tarball) {
  const [twin, first, second] = await Promise.all([
    withLibrary(tarball, { 'app.mts': PROGRAM, 'app.cts': PROGRAM }, '99.0.0'),
    withLibrary(tarball, { 'app.mts': MOUNT, 'app.cts': MOUNT }, '0.1.0', buildRelease('b4067f7').dir),
    withLibrary(tarball, { 'app.mts': MOUNT, 'app.cts': MOUNT }, '0.2.0', buildRelease('d4caa74').dir),
  ])
  const checks = {}
  for (const version of TYPESCRIPTS) {
    checks[`TypeScript ${version}: a copy under another version is mounted`] = () => tryTwin(twin, version)
    // The types of 0.1.0 are under a symbol of its own, so the compiler cannot tell them from any other value.
    checks[`TypeScript ${version}: a copy of 0.1.0 is refused`] = () => tryRelease(first, version, /is a schema/)
    checks[`TypeScript ${version}: a copy of 0.2.0 is refused, with the cause`] = () =>
      tryRelease(second, version, /needs the same version of flag-codec/)
  }
  return checks
}

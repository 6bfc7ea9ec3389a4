// Once an entry has loaded, no synchronous function needs the disk, and a program needs no file that tools cannot find.
import { match, ok, strictEqual } from 'node:assert'
import { chmodSync, cpSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { attempt, install, project, run, toolPath, write } from './projects.mjs'
import { CONFIGS, ESM, COMMONJS, programWith, tryLines } from './usual-program.mjs'

const IMPORTS = {
  mjs: `${ESM}
import { man } from 'flag-codec/docs'
import { createRequire } from 'node:module'
const require = createRequire(import.meta.url)`,
  cjs: `${COMMONJS}
const { man } = require('flag-codec/docs')`,
}

const REMOVE_PACKAGES = `require('node:fs').rmSync('node_modules', { recursive: true })`

/** Ways in which a running program loses the files of its packages. */
const LOSSES = {
  'under mock-fs': `require(${JSON.stringify(toolPath('mock-fs'))})({})`,
  'with the package removed': REMOVE_PACKAGES,
  // Only root can become another user. Any other shuts itself out of the folder instead.
  'after setuid': `if (process.getuid() === 0) process.setuid(54321)
else {
  require('node:fs').chmodSync('node_modules', 0)
  process.on('exit', () => require('node:fs').chmodSync('node_modules', 0o700))
}`,
}

/** Nothing of the library is called before the loss. */
const afterLoss = (loss) => `
const entry = require.resolve('flag-codec')
${loss}
const assert = require('node:assert')
assert.throws(() => require('node:fs').readFileSync(entry))
const schema = F.merge(F.struct({ wait: F.flag('wait', F.list(F.duration)) }), F.struct({ all: F.toggle('all') }))
const app = F.program(schema, { name: 'app', envPrefix: 'APP' })
assert.match(F.formatError(app, F.parse(app, ['--wiat=1s']).left), /did you mean --wait/i)
assert.deepEqual(F.parse(app, [], { config: [{ name: 'data', data: { wait: '2s' } }] }).right.wait, [2000])
assert.deepEqual(F.parse(app, F.unparse(app, { wait: [1], all: true }).right).right, { wait: [1], all: true })
assert.match(F.help(app), /--wait/)
assert.match(man(app), /wait/)
assert.throws(() => F.toggle('--dry'), F.SchemaError)
console.log('done')`

const FAILING_HANDLER = `
main(F.runner(F.program(F.struct({}), { name: 'app' }), () => {
  ${REMOVE_PACKAGES}
  throw new Error('the cleaning failed')
}))`

/** Each test starts with an empty module cache, but uses the library that was loaded before. */
const RESET_TESTS = `
const seen = []
function define() {
  const schema = F.merge(F.struct({ port: F.flag('port', F.int) }), F.struct({ all: F.toggle('all') }))
  const mapped = F.pipe(schema, F.map((config) => seen.push(config)))
  return F.program(mapped, { name: 'app', config: { files: ['app.toml', 'app.yaml'] } })
}
const capture = (argv, files) => F.capture(F.runner(define(), () => 0), argv, { files })
afterEach(() => expect(seen).toEqual([]))
test('a faulty line', () => expect(F.parse(define(), ['--port=x'])._tag).toBe('Left'))
test.each([
  [{ 'app.toml': 'port = "x"' }, /app.toml.*port|port.*app.toml/],
  [{ 'app.yaml': 'port: [' }, /invalid YAML/],
])('a faulty file', async (files, message) => {
  expect(await capture([], files)).toEqual({ code: 2, out: '', err: expect.stringMatching(message) })
})
test('completion', async () => {
  expect((await capture(['--completion', 'v3', 'zsh', '--po'])).out).toMatch('--port')
})`

/** A project with a copy of the packages of `installed`, which no other user can read. */
function projectLike(installed, files) {
  const dir = project(files)
  cpSync(join(installed, 'node_modules', 'flag-codec'), join(dir, 'node_modules', 'flag-codec'), { recursive: true })
  chmodSync(dir, 0o700)
  return dir
}

async function tryFirstError(dir, file) {
  const { err } = await attempt(dir, ['node', file])
  match(err, /SchemaError: .*--dry/)
  match(err, /^ +at (?:\w+\.)?toggle /m)
  ok(err.length < 2500, `the error has ${err.length} characters`)
}

async function tryFailingHandler(dir, file) {
  const { code, err } = await attempt(dir, ['node', file])
  match(err, /the cleaning failed/)
  strictEqual(code, 1)
}

async function tryReset(dir, file) {
  const flags = file.endsWith('.mjs') ? ['--experimental-vm-modules'] : []
  const printed = await run(dir, ['node', ...flags, toolPath('jest/bin/jest.js'), '--resetModules', file])
  match(printed, /Tests: +4 passed, 4 total/)
}

/** Runs the program with only the files that nft lists for a deployment. */
async function tryTrace(installed, ending, imports) {
  const file = `traced.${ending}`
  write(installed, { [file]: programWith(imports) })
  const { nodeFileTrace } = createRequire(import.meta.url)(toolPath('@vercel/nft'))
  const { fileList } = await nodeFileTrace([join(installed, file)], { base: installed })
  const alone = project(CONFIGS)
  for (const path of fileList) cpSync(join(installed, path), join(alone, path))
  await tryLines(alone, ['node', file])
}

export async function loadingChecks(tarball) {
  const installed = project()
  await install(installed, tarball)
  const checks = {}
  for (const [ending, imports] of Object.entries(IMPORTS)) {
    const file = `app.test.${ending}`
    const withCode = (code) => projectLike(installed, { [file]: imports + code })
    for (const [name, loss] of Object.entries(LOSSES)) {
      checks[`${ending}: parse ${name}`] = async () =>
        strictEqual(await run(withCode(afterLoss(loss)), ['node', file]), 'done\n')
    }
    checks[`${ending}: the first error is short`] = () => tryFirstError(withCode(`\nF.toggle('--dry')`), file)
    checks[`${ending}: a handler removes the package, and throws`] = () =>
      tryFailingHandler(withCode(FAILING_HANDLER), file)
    checks[`${ending}: jest --resetModules`] = () => tryReset(withCode(RESET_TESTS), file)
    checks[`${ending}: what @vercel/nft traces`] = () => tryTrace(installed, ending, ending === 'mjs' ? ESM : COMMONJS)
  }
  return checks
}

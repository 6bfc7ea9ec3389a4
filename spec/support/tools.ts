import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, isAbsolute, join } from 'node:path'

/** Whether a program is at this path, or on the PATH. */
export function isInstalled(program) {
  if (isAbsolute(program)) return existsSync(program)
  const file = process.platform === 'win32' ? `${program}.exe` : program
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, file)))
}

/** Skips a test, visibly, if a program is not installed. In CI that is a failure. */
export function need(test, ...programs) {
  const absent = programs.find((program) => !isInstalled(program))
  if (absent === undefined) return
  if (process.env.CI) throw new Error(`${absent} is not installed`)
  console.log(`\n  skipped: ${absent} is not installed`)
  test.skip()
}

let runningTest
// The fuzzer loads this file without mocha.
globalThis.beforeEach?.(function () {
  runningTest = this.currentTest
})
globalThis.afterEach?.(() => {
  runningTest = undefined
})

/** As `spawnSync`, but a program that is not installed skips the running test, as under `need`. */
export function spawnOrSkip(program, args, options) {
  const result = spawnSync(program, args, options)
  if (result.error?.code === 'ENOENT' && runningTest !== undefined) need(runningTest, program)
  return result
}

/** The path of a program that `npm ci --prefix spec/toolchains` installs. */
export const toolPath = (path) => join(__dirname, '..', 'toolchains', 'node_modules', path)

/** What a program prints on both streams. */
export function output(program, args, input = '', options = {}) {
  const { stdout, stderr } = spawnOrSkip(program, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28, ...options })
  return stdout + stderr
}

/** A temporary folder that holds these files until the tests end. */
export function folder(files, parent = tmpdir()) {
  const path = mkdtempSync(join(parent, 'flag-codec-'))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true })
    writeFileSync(join(path, name), content, { mode: 0o755 })
  }
  if (folders.push(path) === 1)
    process.on('exit', () => folders.forEach((one) => rmSync(one, { recursive: true, force: true })))
  return path
}

const folders = []

/** A folder inside the package, where `flag-codec` resolves to the build. */
export const SCRATCH = join(__dirname, '..', '..', 'dist')

export const compile = (args) => output(process.execPath, [require.resolve('typescript/bin/tsc'), ...args])

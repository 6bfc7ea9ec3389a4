// What the tests share. They run on Windows, with the programs on drive P:, and D: and \\server\share to write on.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { afterEach } from 'node:test'

strictEqual(process.platform, 'win32')

export const { APPDATA, USERPROFILE } = process.env
export const APP = `${process.execPath} P:\\app.mjs`

const written = []
afterEach(() => written.splice(0).forEach((path) => rmSync(path)))

/** Writes files that last until the end of the test. */
export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    // A root is there already, and cannot be made.
    if (dirname(path) !== dirname(dirname(path))) mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
    written.push(path)
  }
}

/** The variables of this process, with these in place of any that have their names in another case. */
function envWith(changes) {
  const changed = Object.keys(changes).map((name) => name.toUpperCase())
  const kept = Object.entries(process.env).filter(([name]) => !changed.includes(name.toUpperCase()))
  return { ...Object.fromEntries(kept), ...changes }
}

/** Runs a line through cmd.exe, so that Windows itself splits it into words. */
export function cmd(line, { cwd = 'D:\\', env = {}, input = '' } = {}) {
  const options = { cwd, env: envWith(env), input, shell: true, encoding: 'utf8', timeout: 120_000 }
  const { status, signal, error, stdout, stderr } = spawnSync(line, options)
  if (status === null) throw new Error(`${line} gave no exit code: ${error?.message ?? signal}`, { cause: error })
  return { code: status, out: stdout, err: stderr }
}

/** Runs the program with this text after its name. */
export const app = (text, options) => cmd(`${APP} ${text}`, options)

/** The values and sources that the program prints. It must succeed, with no warning. */
export function config(text, options) {
  const { code, out, err } = app(text, options)
  deepStrictEqual({ code, err }, { code: 0, err: '' })
  return JSON.parse(out)
}

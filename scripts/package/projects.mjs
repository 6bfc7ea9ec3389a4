// Projects outside the checkout, and the programs that run in them.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** A path among the packages that `npm ci --prefix spec/toolchains` installs. */
export const toolPath = (path) => join(ROOT, 'spec', 'toolchains', 'node_modules', path)

export const TYPESCRIPTS = ['5.0', '5', '6', '7']

const SCRATCH = mkdtempSync(join(tmpdir(), 'flag-codec-'))
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }))

// `npm run` hands on its own settings, such as a log level that would hide a warning.
const isOwnSetting = (name) => /^npm_(?:config_(?:loglevel|local_prefix)$|package_|lifecycle_)/.test(name)

const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOwnSetting(name))),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DENO_DIR: join(SCRATCH, 'deno'),
}

/** How a command ends, and what it prints. */
export const attempt = (cwd, [program, ...args]) =>
  new Promise((resolve) => {
    const child = execFile(program, args, { cwd, env: ENV, timeout: 600_000 }, (error, out, err) =>
      resolve({ code: error === null ? 0 : (error.code ?? error.signal), out, err }),
    )
    child.stdin.end()
  })

/** What a command prints on both streams. It must succeed. */
export async function run(cwd, command) {
  const { code, out, err } = await attempt(cwd, command)
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${out}${err}`)
  return out + err
}

export function write(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
}

/** A new folder with these files and a package.json. */
export function project(files = {}) {
  const dir = mkdtempSync(join(SCRATCH, 'project-'))
  write(dir, { 'package.json': '{}', ...files })
  return dir
}

/** Packs a folder, and gives the path of the tarball. */
export async function pack(dir, ...options) {
  const target = project()
  await run(dir, ['npm', 'pack', '--silent', '--pack-destination', target, ...options])
  return join(
    target,
    readdirSync(target).find((name) => name.endsWith('.tgz')),
  )
}

/** Gives what npm prints. */
export const install = (dir, ...sources) =>
  run(dir, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...sources])

/** The command that compiles strictly, the types of libraries included. */
export const tsc = (version, ...args) => [
  'node',
  toolPath(`ts${version}/bin/tsc`),
  ...['--strict', '--target', 'es2022', '--skipDefaultLibCheck', '--pretty', 'false'],
  ...args,
]

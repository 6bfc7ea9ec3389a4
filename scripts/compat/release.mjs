// A released commit, built from git with its own dependencies. The build is kept, since a commit never changes.
import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** What each release has to compare: its kinds of case, the versions of its completion queries, and its config readers. */
export const RELEASES = {
  b4067f7: {
    kinds: ['line', 'sources', 'completion'],
    queries: ['v1'],
    readers: { json: 'json', toml: 'toml', yaml: 'yaml', dotenv: 'dotenv' },
  },
  d4caa74: {
    kinds: ['line', 'sources', 'completion', 'parts', 'prompt'],
    queries: ['v1', 'v2'],
    readers: { json: 'json', toml: 'toml/read', yaml: 'yaml/read', dotenv: 'dotenv' },
  },
  '5d1ce6a': {
    kinds: ['line', 'sources', 'completion', 'parts', 'prompt'],
    queries: ['v1', 'v2', 'v3'],
    readers: { json: 'json', toml: 'toml/read', yaml: 'yaml/read', dotenv: 'dotenv' },
  },
}

/** A built tree: its folder, its files, and `require` as seen from inside it. */
export const treeAt = (dir) => ({
  dir,
  has: (path) => existsSync(join(dir, path)),
  read: (path) => readFileSync(join(dir, path), 'utf8'),
  require: createRequire(join(dir, 'package.json')),
})

/** Writes a commit's files into `dir`. An index of its own leaves the repository as it is. */
function checkOut(commit, dir) {
  const options = { cwd: ROOT, env: { ...process.env, GIT_INDEX_FILE: join(dir, '.index') }, stdio: 'inherit' }
  execFileSync('git', ['read-tree', commit], options)
  execFileSync('git', ['-c', 'core.autocrlf=false', '--work-tree', dir, 'checkout-index', '--all'], options)
}

/** The key of `RELEASES` that a git revision names, or else its whole hash. */
function commitOf(revision) {
  const options = { cwd: ROOT, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }
  const { status, stdout, error } = spawnSync(
    'git',
    ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`],
    options,
  )
  if (error !== undefined) throw error
  if (status !== 0) throw new Error(`this repository has no commit ${revision}`)
  return Object.keys(RELEASES).find((release) => stdout.startsWith(release)) ?? stdout.trim()
}

/** The built tree of a release, with its entry of `RELEASES`. A later commit is taken to be like the last release. */
export function buildRelease(revision) {
  const commit = commitOf(revision)
  const dir = join(ROOT, '.releases', commit)
  const done = join(dir, '.built')
  if (!existsSync(done)) {
    rmSync(dir, { recursive: true, force: true })
    mkdirSync(dir, { recursive: true })
    checkOut(commit, dir)
    // On Windows npm is a batch file, which only the system's shell can start.
    execSync('npm ci --silent --ignore-scripts', { cwd: dir, stdio: 'inherit' })
    execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: dir, stdio: 'inherit' })
    writeFileSync(done, '')
  }
  return { commit, ...(RELEASES[commit] ?? Object.values(RELEASES).at(-1)), ...treeAt(dir) }
}

/** The working tree, in the place of a release. */
export const commonJsBuild = () => ({ ...treeAt(ROOT), ...Object.values(RELEASES).at(-1) })

/** The working tree, with each entry of the package taken from its ESM build. */
export function esmBuild() {
  const tree = treeAt(ROOT)
  const { exports } = JSON.parse(tree.read('package.json'))
  return { ...tree, require: (id) => tree.require(exports[id.replace('flag-codec', '.')].import) }
}

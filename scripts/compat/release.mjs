// A released commit, built from git with its own dependencies. The build is kept, since a commit never changes.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** A built tree: its folder, its files, and `require` as seen from inside it. */
export const treeAt = (dir) => ({
  dir,
  read: (path) => readFileSync(join(dir, path), 'utf8'),
  require: createRequire(join(dir, 'package.json')),
})

export function buildRelease(commit) {
  const dir = join(ROOT, '.releases', commit)
  const done = join(dir, '.built')
  if (existsSync(done)) return treeAt(dir)
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(dir, { recursive: true })
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 28 })
  execFileSync('tar', ['-x'], { cwd: dir, input: archive })
  execFileSync('npm', ['ci', '--silent', '--ignore-scripts'], { cwd: dir, stdio: 'inherit' })
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: dir, stdio: 'inherit' })
  writeFileSync(done, '')
  return treeAt(dir)
}

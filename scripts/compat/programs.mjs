// Programs written against a release must compile and load against the working tree.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import MarkdownIt from 'markdown-it'

const TYPE_TESTS = ['spec/types/inference.ts', 'spec/types/handlers.ts']

const packageOf = (entry) => (entry === 'index' ? 'flag-codec' : `flag-codec/${entry}`)

const exportsOf = (release) =>
  release
    .read('spec/golden/exports.txt')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([entry, kind, name]) => ({ from: packageOf(entry), kind, name }))

/** The values that a release exported and the working tree does not, in CommonJS or ESM. */
export async function lostValues(release, current) {
  const lost = []
  for (const { from, name } of exportsOf(release).filter(({ kind }) => kind === 'value')) {
    if (current.require(from)[name] === undefined) lost.push(`require('${from}') has no ${name}`)
    if ((await import(from))[name] === undefined) lost.push(`import('${from}') has no ${name}`)
  }
  return lost
}

const filesIn = (release, folder, ending) =>
  readdirSync(join(release.dir, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

function snippetsOf(release) {
  const pages = ['README.md', ...filesIn(release, 'docs', '.md')]
  return pages.flatMap((page) =>
    new MarkdownIt()
      .parse(release.read(page), {})
      .filter(({ type, info }) => type === 'fence' && info === 'ts')
      .map(({ content, map }) => [`${page}-${map[0] + 1}.mts`, content]),
  )
}

function sourcesOf(release) {
  const examples = filesIn(release, 'examples', '.ts')
  const asUser = (text) => text.replace(/from '(?:\.\.\/)+lib(\/\w+)?'/g, "from 'flag-codec$1'")
  const everyExport = exportsOf(release)
    .map(({ from, name }, at) => `export type { ${name} as name${at} } from '${from}'\n`)
    .join('')
  return [
    ['exports.mts', everyExport],
    ['exports.cts', everyExport],
    ...[...examples, ...TYPE_TESTS.filter(release.has)].map((path) => [path, asUser(release.read(path))]),
    ...snippetsOf(release),
  ]
}

/** Compiles a release's exports, examples, type tests and manual. Gives their number, and the compiler's errors. */
export function compileErrors(release, current) {
  // Inside the package, `flag-codec` resolves to its build.
  const dir = join(current.dir, 'dist', 'compat')
  const paths = sourcesOf(release).map(([name, text]) => {
    const path = join(dir, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
    return path
  })
  const options = '--ignoreConfig --strict --skipLibCheck --noEmit --module nodenext --types node,mocha'.split(' ')
  const tsc = current.require.resolve('typescript/bin/tsc')
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, ...options, ...paths], { encoding: 'utf8' })
  rmSync(dir, { recursive: true })
  return { files: paths.length, errors: status === 0 ? [] : [stdout + stderr] }
}

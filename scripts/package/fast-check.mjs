// Uses the testing kit beside each fast-check that it supports. Under 5, it also runs what the manual and examples/ teach.
import { doesNotMatch, match, ok, strictEqual } from 'node:assert'
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { attempt, install, project, ROOT, run, toolPath, tsc, write } from './projects.mjs'

const NODE_22 = toolPath('node22/bin/node')
const MOCHA = [NODE_22, join(ROOT, 'node_modules', 'mocha', 'bin', 'mocha.js')]

const KIT = `import { deepStrictEqual, match, ok, strictEqual, throws } from 'node:assert'
import * as fc from 'fast-check'
import * as F from 'flag-codec'
import * as T from 'flag-codec/testing'

const app = F.program(
  F.struct({
    count: F.flag('count', F.int, { default: 0 }),
    tag: F.orUndefined(F.flag('tag', F.pattern(/v\\d+/, 'a tag'))),
    files: F.many(F.argument('FILE', F.path)),
  }),
  { name: 'app', envPrefix: 'APP', config: { files: ['app.toml'] } },
)

async function least<A>(cases: fc.Arbitrary<A>, isBug: (value: A) => boolean): Promise<string> {
  const property = fc.asyncProperty(cases, async (value) => !isBug(value))
  const report = await fc.assert(property, { seed: 1 }).catch((error: Error) => error.message)
  return /Counterexample: (.*)/.exec(report ?? '')?.[1] ?? 'none'
}

async function main() {
  const isLarge = (argv: Array<string>) => {
    const result = F.parse(app, argv)
    return result._tag === 'Left' || result.right.count > 9
  }
  strictEqual(await least(T.arbitraryArgv(app), isLarge), '[["--count=10"]]')
  const values = { count: fc.integer({ min: 50, max: 999 }).map(String) }
  strictEqual(await least(T.arbitraryArgv(app, { values }), isLarge), '[["--count=50"]]')
  match(await least(T.arbitraryConfig(app), ({ count }) => count > 9), /^\\[\\{"count":10,.*"files":\\[\\]/)
  match(await least(T.arbitraryInvocation(app), ({ config }) => config.count > 9), /"argv":\\["--count=10"\\]/)
  const isUnknown = (argv: Array<string>) => argv.includes('--no-such-flag')
  strictEqual(await least(T.arbitraryInvalidArgv(app), isUnknown), '[["--no-such-flag"]]')

  strictEqual(T.checkLaws(app, { values }), undefined)
  const hex = { ...F.int, encode: (mask: number) => mask.toString(16) }
  throws(() => T.checkLaws(F.flag('mask', hex), { seed: 1 }), /A law is broken.*\\n +line: +program --mask=10\\n/)

  const code = (...words: Array<string>) =>
    F.flag('code', F.refineCodec((word: string) => words.includes(word), 'a code')(F.string))
  const released = T.snapshot(code('Q7', 'R8'), { values: { code: fc.constantFrom('Q7', 'R8') } })
  ok(!(released instanceof Promise))
  deepStrictEqual(T.breakingChanges(released, code('Q7')).map(({ argv }) => argv), [['--code=R8']])
  console.log(fc.__version)
}
void main()
`

/** A project with fast-check and then the package, and with the checkout's tools for tests. */
async function projectWith(tarball, version) {
  const dir = project()
  await install(dir, `fast-check@${version}`)
  doesNotMatch(await install(dir, tarball), /ERESOLVE/)
  for (const name of ['@types', 'chai', 'ts-node', 'typescript']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(dir, 'node_modules', name), 'junction')
  }
  return dir
}

/** A folder of its own in a project, so that checks can run side by side. */
function folderIn(dir, name, files = {}) {
  mkdirSync(join(dir, name))
  write(join(dir, name), files)
  return join(dir, name)
}

const compile = (dir, ...files) =>
  run(dir, tsc('7', '--module', 'nodenext', '--skipLibCheck', '--types', 'node,mocha', ...files))

async function tryKit(parent, version) {
  const dir = folderIn(parent, 'kit', { 'kit.mts': KIT, 'kit.cts': KIT })
  await compile(dir, 'kit.mts', 'kit.cts')
  for (const file of ['kit.mjs', 'kit.cjs']) {
    const printed = await run(dir, [NODE_22, file])
    ok(printed.startsWith(version), printed)
  }
}

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const blocksOf = (page) => new MarkdownIt().parse(read(page), {}).filter(({ type }) => type === 'fence')
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))

const IMPORTS = `import * as fc from 'fast-check'
import * as F from 'flag-codec'
import { arbitraryArgv, breakingChanges, checkDefinition, checkLaws, snapshot } from 'flag-codec/testing'
`

/** The modules of the manual and of the doc comments that use the kit, each with its output if that is shown. */
function snippets() {
  const ofPages = ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
    blocksOf(page).flatMap(({ info, content }, at, blocks) => {
      if (info !== 'ts' || !/'(?:fast-check|flag-codec\/testing)'/.test(content)) return []
      return [{ source: page, content, output: blocks[at + 1]?.info === 'text' ? blocks[at + 1].content : undefined }]
    }),
  )
  const ofComments = filesIn(join('lib', 'testing'), '.ts').flatMap((source) =>
    Array.from(read(source).matchAll(/^ \* @example\n([^]*?)^ \*\//gm), ([, code]) => ({
      source,
      content: IMPORTS + code.replace(/^ \* ?/gm, ''),
    })),
  )
  return [...ofPages, ...ofComments]
}

async function tryManual(parent) {
  const all = snippets()
  ok(all.length > 10, `only ${all.length} snippets were found`)
  const files = Object.fromEntries(all.map(({ content }, at) => [`snippet${at}.mts`, content]))
  const dir = folderIn(parent, 'manual', files)
  // The recipe for a hang never ends, so it is only compiled.
  const hang = blocksOf(join('docs', 'how-to', 'find-bugs.md')).find(({ info }) => info === 'ts file=hang.mts')
  write(dir, { 'hang.mts': hang.content })
  await compile(dir, 'hang.mts', ...Object.keys(files))
  for (const [at, { source, content, output }] of all.entries()) {
    const printed = await run(dir, [...(content.includes('describe(') ? MOCHA : [NODE_22]), `snippet${at}.mjs`])
    if (output !== undefined) strictEqual(printed.trim(), output.trim(), `${source} shows other output:\n${printed}`)
  }
}

/** Writes the tutorial's files, and runs its tests where it does. Each piece between its `...` must be printed. */
async function tryTutorial(parent) {
  const dir = folderIn(parent, 'tutorial')
  const path = `PATH=${dirname(NODE_22)}:${join(ROOT, 'node_modules', '.bin')}:${process.env.PATH}`
  let runs = 0
  for (const { info, content } of blocksOf(join('docs', 'tutorial.md'))) {
    const [, file] = / file=(.+)/.exec(info) ?? []
    if (file !== undefined) write(dir, { [file]: content })
    if (!content.startsWith('$ npm test\n')) continue
    const { out, err } = await attempt(dir, ['env', path, 'npm', 'test'])
    for (const piece of content.split('...').slice(1)) ok(out.includes(piece.trim()), `no ${piece} in:\n${out}${err}`)
    runs++
  }
  ok(runs > 1)
}

async function tryExamples(dir) {
  cpSync(join(dir, 'node_modules', 'flag-codec', 'examples'), join(dir, 'examples'), { recursive: true })
  const specs = filesIn('examples', '.spec.ts')
  await compile(dir, ...specs)
  match(await run(dir, [...MOCHA, '--timeout', '120000', ...specs.map((one) => one.replace(/ts$/, 'js'))]), /passing/)
}

export async function fastCheckChecks(tarball) {
  const dir = await projectWith(tarball, '5')
  return {
    'the first release of 4': async () => tryKit(await projectWith(tarball, '4.0.0'), '4.0.0'),
    'the latest release of 4': async () => tryKit(await projectWith(tarball, '4'), '4.'),
    'the kit under 5': () => tryKit(dir, '5.'),
    'the manual under 5': () => tryManual(dir),
    'the tutorial under 5': () => tryTutorial(dir),
    'the examples under 5': () => tryExamples(dir),
  }
}

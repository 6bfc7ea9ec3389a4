// The meanings are model-labelled, from what each tool documents.
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { checkLaws } from '../../lib/testing'
import { error, ok, problems } from '../support/results'
import * as tools from './tools'

const tagged = (_tag, value: unknown = true) => ({ _tag, value })
const withUsual = (_tag, usual) => (changes) => tagged(_tag, { ...usual, ...changes })

const dev = withUsual('dev', { host: false, port: 5173, root: '.' })
const vitest = (mode, changes) => tagged(mode, { changed: false, outputFiles: [], filters: [], ...changes })
const tsx = withUsual('run', { nodeFlags: [], args: [] })
const cargoTest = withUsual('test', { release: false, name: undefined, args: [] })
const git = (command, value, settings = []) => ({ settings, action: tagged(command, value) })
const diff = (changes) => git('diff', { renames: undefined, revisions: [], paths: [], ...changes })
const jq = (changes) => ({ noInput: false, named: [], files: [], values: [], ...changes })
const rg = (changes) => ({
  case: tagged('sensitive'),
  numbers: tagged('auto'),
  encoding: undefined,
  pattern: 'x',
  ...changes,
})
const runBuild = tagged('run', { script: 'build', args: [] })

const MEANINGS: Record<keyof typeof tools, Record<string, unknown>> = {
  vite: {
    '': dev({}),
    '--port 3000': dev({ port: 3000 }),
    './site': dev({ root: './site' }),
    'dev --host 0.0.0.0': dev({ host: '0.0.0.0' }),
    'dev --host': dev({ host: true }),
    '--host --port 80': dev({ host: true, port: 80 }),
    'build --minify false': tagged('build', { minify: false, root: '.' }),
    'build --minify': tagged('build', { minify: true, root: '.' }),
  },
  vitest: {
    basic: vitest('watch', { filters: ['basic'] }),
    'run --changed HEAD~1': vitest('run', { changed: 'HEAD~1' }),
    'run --outputFile.json=a.json': vitest('run', { outputFiles: [['json', 'a.json']] }),
  },
  mocha: {
    '--recursive spec': tagged('inspect', { recursive: true, specs: ['spec'] }),
    'init web': tagged('init', 'web'),
  },
  tsx: {
    'file.ts --help': tsx({ script: 'file.ts', args: ['--help'] }),
    '--no-warnings --env-file=.env file.js': tsx({
      nodeFlags: ['--no-warnings', '--env-file=.env'],
      script: 'file.js',
    }),
    'watch file.ts watch': tagged('watch', { nodeFlags: [], script: 'file.ts', args: ['watch'] }),
  },
  cargo: {
    'clippy --all-targets': tagged('external', { name: 'clippy', args: ['--all-targets'] }),
    'test -- --nocapture': cargoTest({ args: ['--nocapture'] }),
    'test parser -r -- --nocapture': cargoTest({ release: true, name: 'parser', args: ['--nocapture'] }),
  },
  pnpm: {
    'eslint --help': { log: tagged('level', 'info'), action: tagged('external', { name: 'eslint', args: ['--help'] }) },
    '-s run build': { log: tagged('silent'), action: runBuild },
    '-s --loglevel warn run build': { log: tagged('level', 'warn'), action: runBuild },
  },
  git: {
    'stash -m wip': git('stash', tagged('push', { message: 'wip', paths: [] })),
    'stash -m pop': git('stash', tagged('push', { message: 'pop', paths: [] })),
    '-c user.name=a switch -c topic': git('switch', { create: 'topic', branch: undefined }, [['user.name', 'a']]),
    'commit -uno': git('commit', { untracked: 'no', paths: [] }),
    'commit -u file': git('commit', { untracked: 'all', paths: ['file'] }),
    'diff -M50': diff({ renames: 50 }),
    'diff -M90 HEAD': diff({ renames: 90, revisions: ['HEAD'] }),
    'diff -- HEAD': diff({ paths: ['HEAD'] }),
    'log a b -- x y': git('log', { revisions: ['a', 'b'], paths: ['x', 'y'] }),
  },
  httpServer: {
    '-o /docs': { open: '/docs', root: './public' },
    'site -o': { open: true, root: 'site' },
  },
  playwright: {
    'test --project chromium firefox': tagged('test', { projects: ['chromium', 'firefox'], filters: [] }),
    'test --project=chromium login': tagged('test', { projects: ['chromium'], filters: ['login'] }),
  },
  wrangler: {
    'deploy --var a:1 b:2': tagged('deploy', {
      vars: [
        ['a', '1'],
        ['b', '2'],
      ],
      script: undefined,
    }),
  },
  jq: {
    '-n --arg foo bar $foo': jq({ noInput: true, named: [['foo', 'bar']], filter: '$foo' }),
    '$ARGS a.json --args x y': jq({ filter: '$ARGS', files: ['a.json'], values: ['x', 'y'] }),
    '--args $ARGS x': jq({ filter: '$ARGS', values: ['x'] }),
  },
  kubectl: {
    'exec -f pod.yaml -- date': tagged('exec', { file: 'pod.yaml', pod: undefined, command: ['date'] }),
    'exec web -- ls -f': tagged('exec', { file: undefined, pod: 'web', command: ['ls', '-f'] }),
  },
  nodemon: {
    'app.js --port 80 -L': { legacyWatch: true, child: ['app.js', '--port', '80'] },
    'app.js -- -L': { legacyWatch: false, child: ['app.js', '-L'] },
  },
  rg: {
    '-S -i x': rg({ case: tagged('ignore') }),
    '-i -S x': rg({ case: tagged('smart') }),
    '-nN x': rg({ numbers: tagged('off') }),
    '-Nn x': rg({ numbers: tagged('on') }),
    '-E none --no-encoding x': rg({ encoding: tagged('auto') }),
    '--no-encoding -E none x': rg({ encoding: tagged('named', 'none') }),
  },
  prettier: {
    '--no-config a.js': { config: tagged('none'), files: ['a.js'] },
    '--no-config --config rc a.js': { config: tagged('file', 'rc'), files: ['a.js'] },
  },
  ffmpeg: {
    '-r 1 -i in.m2v -r 24 out.mp4': [
      { role: 'input', path: 'in.m2v', rate: 1 },
      { role: 'output', path: 'out.mp4', rate: 24 },
    ],
  },
  tar: {
    '--strip-components=1 -xf a.tgz': { mode: tagged('extract', { extract: true, strip: 1 }), file: 'a.tgz' },
  },
  eslint: {
    '--ext .js,.ts --ext .jsx .': { endings: ['.js', '.ts', '.jsx'], paths: ['.'] },
  },
}

// Random flags would never pass vitest's rule for its leftovers.
const VALUES = { vitest: { OUTPUT: fc.constantFrom('--outputFile.json=a.json', '--outputFile.junit=') } }

describe('real tools', () => {
  for (const [name, tool] of Object.entries<F.Program<unknown>>(tools)) {
    describe(tool.name, () => {
      for (const [line, meaning] of Object.entries(MEANINGS[name])) {
        it(`reads "${line}", and writes its config back`, () => {
          expect(ok(tool, line)).to.deep.equal(meaning)
          const written = F.unparse(tool, meaning)
          if (written._tag === 'Left') expect.fail(written.left.message)
          expect(ok(tool, written.right)).to.deep.equal(meaning)
        })
      }

      it('obeys the laws', () => checkLaws(tool, { seed: 1, numRuns: 200, values: VALUES[name] ?? {} }))
    })
  }

  it('gives the version for vite -v, and for rg -V though a pattern is required', () => {
    expect(error(tools.vite, '-v')._tag).to.equal('Version')
    expect(error(tools.rg, '-V')._tag).to.equal('Version')
  })

  it('asks tar for the mode that --strip-components belongs to', () => {
    const found = problems(tools.tar, '--strip-components=1 -f a.tgz')
    expect(found.map(({ _tag, names }) => [_tag, names])).to.deep.equal([['Missing', ['extract']]])
  })
})

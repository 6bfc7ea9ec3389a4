import { expect } from 'chai'
import * as F from '../../../lib'
import { offered, problemsOf, readsAs, words } from './lines'

const output = F.flag('output', F.literal('wide', 'json', 'get'), { short: 'o', default: 'json' })
const get = F.struct({
  output,
  all: F.toggle('all', { short: 'A' }),
  labels: F.many(F.flag('label', F.string, { takes: 'several' })),
  force: F.toggle('force'),
})
const view = F.struct({
  output,
  lines: F.flag('lines', F.int, { digits: true, default: 0 }),
  force: F.orUndefined(F.flag('force', F.int)),
})
const choices = {
  get: F.command(get),
  config: F.command(F.commands({ view: F.command(view) })),
  version: F.command(F.constant(null)),
}
const appWith = (options) =>
  F.program(F.struct({ verbose: F.counter('v'), command: F.commands(choices, { flagsFirst: true, ...options }) }), {
    name: 'k',
  })
const app = appWith({})
const got = (changes) => ({
  command: { _tag: 'get', value: { output: 'json', all: false, labels: [], force: false, ...changes } },
})
const viewed = (changes) => ({
  command: {
    _tag: 'config',
    value: { _tag: 'view', value: { output: 'json', lines: 0, force: undefined, ...changes } },
  },
})

describe('flagsFirst', () => {
  readsAs(
    app,
    { verbose: 0 },
    {
      '-o wide get': got({ output: 'wide' }),
      '-o get get': got({ output: 'get' }),
      '-o wide get -o json': got({}),
      '-vA -v get -v': { verbose: 3, ...got({ all: true }) },
      '--label a b get --label c': got({ labels: ['a', 'b', 'c'] }),
      '--force=false get': got({}),
      '-owide -5 config view': viewed({ output: 'wide', lines: 5 }),
      'config --force 1 view': viewed({ force: 1 }),
    },
  )

  for (const [line, message] of [
    [
      '--force 1 config view',
      '--force does not take the same words in "k get" and "k config view", so put it after the command',
    ],
    ['--force get', '--force does not take the same words in "k get" and "k config view", so put it after the command'],
    ['-o wide version', 'unknown flag -o; it belongs to "k get" and "k config view"'],
    ['-o wide', '-o needs the command "k get" or "k config view"'],
    ['-o wide -A', '-o needs the command "k get" or "k config view"'],
    ['--outptu wide get', 'unknown flag --outptu; did you mean --output?'],
    ['-o wide gte', 'unknown command "gte"; did you mean get?'],
  ]) {
    it(`gives one problem for ${line}`, () => expect(problemsOf(app, line)).to.deep.equal([message]))
  }

  it('blames a bad value where it was typed, and leaves help alone', () => {
    expect(F.parse(app, words('-o tall get')).left.problems.map(({ source }) => source.index)).to.deep.equal([1])
    expect(F.parse(app, words('-o wide get -h')).left).to.deep.equal({ _tag: 'Help', path: ['get'] })
    expect(F.parse(app, ['-h']).left).to.deep.equal({ _tag: 'Help', path: [] })
  })

  it('gives a flag to the default command when no other is named', () => {
    const usual = appWith({ default: 'get' })
    expect(F.parse(usual, words('-o wide')).right).to.deep.include(got({ output: 'wide' }))
    expect(F.parse(usual, words('-o wide --force')).right).to.deep.include(got({ output: 'wide', force: true }))
    expect(F.parse(usual, words('-o wide config view')).right).to.deep.include(viewed({ output: 'wide' }))
  })

  it('does not give the default command a flag that may be meant for a command named later', () => {
    const get = F.command(F.struct({ file: F.flag('f', F.string), names: F.many(F.argument('NAME', F.string)) }))
    const logs = F.command(F.struct({ follow: F.toggle('f'), pod: F.argument('POD', F.string) }))
    const schema = F.program(F.commands({ get, logs }, { default: 'get', flagsFirst: true }), { name: 'k' })
    expect(problemsOf(schema, '-f logs web')).to.deep.equal([
      '-f does not take the same words in "k get" and "k logs", so put it after the command',
    ])
    expect(F.parse(schema, words('-f a web')).right.value).to.deep.equal({ file: 'a', names: ['web'] })
    expect(F.parse(schema, words('-f a -- logs')).right.value).to.deep.equal({ file: 'a', names: ['logs'] })
  })

  it('shares a required flag among some commands', () => {
    const token = F.struct({ token: F.flag('token', F.string) })
    const schema = F.commands({ push: F.command(token), version: choices.version }, { flagsFirst: true })
    expect(F.parse(schema, words('--token t push')).right.value).to.deep.equal({ token: 't' })
    expect(F.parse(schema, ['version'])._tag).to.equal('Right')
  })

  it('shows in help, describe and completion', async () => {
    expect(F.help(app)).to.include("A command's options may also come before its name.")
    expect(F.describe(app).flagsFirst).to.equal(true)
    expect(await offered(app, '--al')).to.deep.equal(['--all'])
    expect(await offered(app, '-o w')).to.deep.equal(['wide'])
    expect(await offered(app, '-o wide g')).to.deep.equal(['get'])
  })
})

describe('a flag before its command, without flagsFirst', () => {
  const schema = F.commands({ build: F.command(F.flag('target', F.string)), test: F.command(F.constant(null)) })

  it('is one problem, even if its value names a command', () => {
    for (const line of ['--target test build', '--target build build', '--target x build']) {
      expect(problemsOf(schema, line)).to.deep.equal([
        'unknown flag --target; it belongs to "program build", so put it after that command',
      ])
    }
  })
})

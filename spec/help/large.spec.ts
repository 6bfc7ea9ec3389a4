import { expect } from 'chai'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'

const flags = (prefix, count) =>
  F.struct(Object.fromEntries(Array.from({ length: count }, (_, at) => [`${prefix}${at}`, F.toggle(`${prefix}${at}`)])))
const go = F.command(F.flag('own', F.int, { default: 8, defaultText: 'the number of CPUs' }), {
  footer: 'See the site.',
})
const withGlobals = (globals) => F.program(F.struct({ globals, run: F.commands({ go }) }), { name: 'app' })

describe('the help of a command', () => {
  it('lists a few global flags, under their sections', () => {
    expect(F.help(withGlobals(F.section('Logging')(flags('log', 2))), { path: ['go'] })).to.match(
      /Logging:\n +--log0\n +--log1\n/,
    )
  })

  it('points to its parent for many', () => {
    const text = F.help(withGlobals(flags('log', 150)), { path: ['go'] })
    expect(text).to.include("Run 'app --help' for 150 global options").and.not.to.include('--log')
    expect(text.split('\n').length).to.be.below(15)
  })

  it('lists the few of a nearer command beside that pointer', () => {
    const remote = F.command(F.struct({ near: F.toggle('near'), run: F.commands({ go }) }))
    const app = F.program(F.struct({ far: flags('far', 20), run: F.commands({ remote }) }), { name: 'app' })
    expect(F.help(app, { path: ['remote', 'go'] }))
      .to.include('--near')
      .and.to.include("'app --help' for 20 global")
  })

  it('leaves out the flags of a branch that the command rules out', () => {
    const app = F.struct({
      v: F.toggle('verbose'),
      mode: F.oneOf({ cmd: F.commands({ go }), dev: F.flag('port', F.int) }),
    })
    expect(F.help(app, { path: ['go'] }))
      .to.include('--verbose')
      .and.not.to.include('--port')
  })
})

describe('help and manuals', () => {
  const choices = { go, init: F.command(F.constant(0), { section: 'Setting up' }) }
  const app = F.program(F.commands(choices, { default: 'go' }), { name: 'app', version: '1', footer: 'Report bugs.' })

  it('show footers, sections of commands and the text for a default', () => {
    const pages = [F.help(app) + F.help(app, { path: ['go'] }), man(app), markdown(app)]
    for (const text of pages.map((page) => page.replace(/\s+/g, ' '))) {
      for (const part of ['Report bugs.', 'See the site.', 'default: the number of CPUs']) expect(text).to.include(part)
      expect(text).to.match(/Setting up\W+(?:TP \\fB)?init/i)
    }
  })

  it('show a default command with its flags, and no default value as one', () => {
    expect(F.help(app))
      .to.match(/go +\(default\)/)
      .and.to.match(/Options for go:\n +--own N/)
    expect(F.help(F.withDefault({ _tag: 'go', value: 1 })(F.commands(choices)))).not.to.include('default')
  })

  it('keep a dotted name out of its metavar, line up commands, and move a long URL left', () => {
    const url = `https://example.com/${'a'.repeat(45)}`
    const flag = F.flag('coverage.provider', F.string, { description: url })
    const text = F.help(F.struct({ flag, run: F.commands(choices) }))
    expect(text).to.include(`--coverage.provider PROVIDER\n      ${url}`)
    expect(F.help(F.commands({ ...choices, go: F.command(flag, { description: 'Go' }) }))).to.include('  go    Go')
    expect(F.parse(flag, ['--provider=a']).left.problems[0].suggestion).to.equal('--coverage.provider')
  })

  it('write each new form in the usage', () => {
    const schema = F.struct({
      line: F.many(F.argument('CMD', F.string, { afterDashes: true })),
      rest: F.leftovers('FLAG'),
      json: F.optional(
        F.struct({ on: F.toggle('json', { required: true }), n: F.flag('indent', F.int, { default: 0 }) }),
      ),
      inputs: F.sequence({ dir: F.flag('C', F.path), file: F.argument('FILE', F.path) }),
      size: F.tuple('size', [F.int, F.int]),
    })
    expect(F.describe(schema).usage).to.equal(
      'program [options] [FLAG...] [--json [--indent N]] --size N N [-C PATH | FILE]... [-- CMD...]',
    )
  })
})

describe('describe', () => {
  it('gives the interface as data, with no default of a secret', () => {
    const login = F.struct({
      token: F.flag('token', F.string, { secret: true, default: 'hunter2', env: ['A', 'B'] }),
      host: F.argument('HOST', F.literal('a', 'b'), { default: 'a' }),
    })
    const app = F.program(F.commands({ login: F.command(login, { description: 'Log in' }) }), {
      name: 'app',
      version: '1',
    })
    const plain = { required: false, repeated: false, hidden: false }
    const token = { kind: 'flag', name: 'token', path: ['login'], aliases: [], negatable: false, metavar: 'TOKEN' }
    expect(F.describe(app)).to.deep.equal({
      name: 'app',
      version: '1',
      description: '',
      usage: 'app [options] COMMAND',
      flags: [],
      arguments: [],
      commands: [
        {
          name: 'login',
          description: 'Log in',
          usage: 'app login [options] [HOST]',
          flags: [{ ...plain, ...token, secret: true, env: 'A', variables: ['A', 'B'] }],
          arguments: [{ ...plain, name: 'HOST', secret: false, choices: ['a', 'b'], default: 'a' }],
          commands: [],
        },
      ],
    })
  })
})

import { expect } from 'chai'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../../lib'
import * as Go from '../../../lib/go'
import { error, messages, ok, problems } from '../../support/results'

const text = (name, options?) => F.flag(name, F.string, options)
const word = (name, options?) => F.argument(name, F.string, options)
const tagged = (_tag, value) => ({ _tag, value })

/** Each row is a line, and its config or its only message. */
function reads(schema, rows, pick = (config) => config) {
  for (const [line, expected] of rows) {
    it(line || '(nothing)', () => {
      if (typeof expected === 'string') expect(messages(schema, line)).to.deep.equal([expected])
      else expect(pick(ok(schema, line))).to.deep.equal(expected)
    })
  }
}

describe('a default command', () => {
  const dev = F.struct({
    port: F.flag('port', F.port, { short: 'p', default: 1, env: 'PORT' }),
    host: text('host', { short: 'h', implicit: 'all', takes: 'optional', default: '' }),
    root: word('ROOT', { default: '.' }),
  })
  const run = F.commands({ dev: F.command(dev), build: F.command(F.toggle('minify')) }, { default: 'dev' })
  const app = F.program(F.struct({ v: F.toggle('v'), run }), { name: 'app' })
  const served = (changes) => tagged('dev', { port: 1, host: '', root: '.', ...changes })
  reads(
    app,
    [
      ['', served({})],
      ['-vp3', served({ port: 3 })],
      ['-port 3 site', served({ port: 3, root: 'site' })],
      ['-h box', served({ host: 'box' })],
      ['-- build', served({ root: 'build' })],
      ['-p3 -- build', served({ port: 3, root: 'build' })],
      ['-v build', tagged('build', false)],
      ['--port 3 build --minify', '--port stands before the command "build"; put the flag after the command'],
      ['--host build', '--host stands before the command "build"; put the flag after the command'],
      ['--minify build', 'unknown flag --minify; it belongs to "app build", so put it after that command'],
      ['biuld --minify', 'unknown command "biuld"; did you mean build?'],
    ],
    (config) => config.run,
  )

  it('reads its variables and config keys', () => {
    const config = [{ name: 'a.json', data: { dev: { host: 'box' } } }]
    expect(ok(app, '', { env: { PORT: '81' }, config }).run).to.deep.equal(served({ port: 81, host: 'box' }))
  })

  it('leaves --help alone to its parent', () => {
    expect(error(app, '--help')).to.deep.equal({ _tag: 'Help', path: [] })
    expect(error(app, '-p3 --help')).to.deep.equal({ _tag: 'Help', path: ['dev'] })
  })

  it('is named by unparse only where it must be', () => {
    expect(F.unparse(app, { v: false, run: served({ port: 3 }) }).right).to.deep.equal(['--port=3'])
    expect(F.unparse(app, { v: false, run: served({ root: 'build' }) }).right).to.deep.equal(['dev', 'build'])
  })

  describe('that takes no argument', () => {
    const choices = { dev: F.command(F.flag('port', F.port)), build: F.command(F.constant(0)) }
    reads(F.commands(choices, { default: 'dev' }), [
      ['biuld', 'unknown command "biuld"; did you mean build?'],
      ['--port 3 biuld', 'unknown command "biuld"; did you mean build?'],
      ['--port 3 -- build', '--port stands before the command "build"; put the flag after the command'],
      ['-- build', tagged('build', 0)],
    ])
    reads(Go.flagSet('app', F.commands(choices, { default: 'dev' })), [['-port=3', tagged('dev', 3)]])
  })
})

describe('a local flag', () => {
  const go = F.command(F.struct({ c: text('create', { short: 'c', default: '' }), z: F.toggle('z') }))
  const app = F.struct({ c: text('c', { local: true, default: '' }), run: F.commands({ go }, { default: 'go' }) })
  reads(
    app,
    [
      ['-c a go -c b', ['a', 'b']],
      ['-c a -z', ['a', '']],
      ['-z -c a', ['a', '']],
    ],
    ({ c, run }) => [c, run.value.c],
  )

  it('keeps a row of its own in an explanation', () => {
    const same = F.struct({ a: text('c', { local: true }), run: F.commands({ go: F.command(text('c')) }) })
    const table = F.formatExplanation(F.explain(same, ['-c', 'x', 'go', '-c', 'y']).right)
    expect(table).to.match(/^-c \(before go\) +x .*\n-c +y /m)
  })
})

describe('arguments before the command', () => {
  const app = F.program(F.struct({ vm: word('VM'), run: F.commands({ start: F.command(F.toggle('f')) }) }), {
    name: 'vm',
  })
  reads(app, [
    ['web1 start -f', { vm: 'web1', run: tagged('start', true) }],
    ['start start', { vm: 'start', run: tagged('start', false) }],
    ['start', 'missing argument VM before the command'],
    ['start web1', 'unexpected argument "web1"; VM goes before the command'],
    ['web1', 'missing a command: start'],
  ])

  it('are written after -- if they name a command and none follows', () => {
    const schema = F.struct({ vm: word('VM'), run: F.orUndefined(F.commands({ start: F.command(F.constant(0)) })) })
    expect(F.unparse(schema, { vm: 'start', run: undefined }).right).to.deep.equal(['--', 'start'])
  })

  it('stand in the usage of the command', () => {
    expect(F.help(app, { path: ['start'] })).to.include('Usage: vm VM start [options]')
    expect(error(app, 'help start')).to.deep.equal({ _tag: 'Help', path: ['start'] })
  })
})

describe('flags of several words', () => {
  const app = F.struct({
    size: F.tuple('size', [F.int, F.literal('px', 'em')], { short: 's', default: [0, 'px'] }),
    only: F.many(text('only', { takes: 'several' })),
    debug: F.flag('debug', F.port, { implicit: 1, takes: 'optional', default: 0 }),
    file: word('FILE'),
  })
  reads(
    app,
    [
      ['-s8 em f', [[8, 'em'], []]],
      [
        '--only a b --size=-1 px f',
        [
          [-1, 'px'],
          ['a', 'b'],
        ],
      ],
      ['f --size 8', '--size needs 2 values: N px|em'],
      ['f --size 8 pt', 'invalid value "pt" for --size: expected px or em'],
      ['f --size 8 --only a', 'invalid value "--only" for --size: expected px or em; is its value missing?'],
      ['f --szie 8 px', 'unknown flag --szie; did you mean --size?'],
      ['f --szie=8 px', 'unknown flag --szie; did you mean --size?'],
      ['f --olny a b', 'unknown flag --olny; did you mean --only?'],
      ['f --only=a b c', 'unexpected argument "b"; to give --only several values, put a space before the first'],
      ['--only a f', 'missing argument FILE: --only takes the word after it, so put FILE first, or after --'],
      ['--debug f', 'missing argument FILE: --debug takes the word after it, so put FILE first, or after --'],
    ],
    ({ size, only }) => [size, only],
  )

  it('blame the word of a tuple that is at fault', () => {
    expect(problems(app, 'f --size x y').map(({ source }) => source.index)).to.deep.equal([2, 3])
  })
})

describe('words after --', () => {
  reads(F.struct({ pod: word('POD'), line: F.many1(word('CMD', { afterDashes: true })) }), [
    ['a -- ls -- -l', { pod: 'a', line: ['ls', '--', '-l'] }],
    ['a ls -l', 'unexpected argument "ls"; CMD goes after --'],
    ['a', 'missing argument CMD after --'],
    ['-- ls', 'missing argument POD'],
  ])
})

describe('leftovers', () => {
  reads(F.struct({ v: F.counter('v'), rest: F.leftovers('ARG') }), [
    ['a -vx -v --b=1 -- -v --', { v: 1, rest: ['a', '-vx', '--b=1', '-v', '--'] }],
  ])
  reads(F.struct({ rest: F.leftovers('FLAG'), run: F.commands({ go: F.command(F.constant(0)) }) }), [
    ['--a go', { rest: ['--a'], run: tagged('go', 0) }],
    ['go --zzz', 'unknown flag --zzz'],
  ])
})

describe('rivals where the last wins', () => {
  const branches = { tags: F.many1(F.flag('tag', F.int)), loud: F.counter('v'), quiet: F.toggle('q') }
  const app = F.oneOf(branches, { lastWins: true })
  reads(app, [
    ['-vq', tagged('quiet', true)],
    ['-vvqv', tagged('loud', 1)],
    ['--tag 1 -q --tag 2 --tag 3', tagged('tags', [2, 3])],
    ['-v -q=false', tagged('loud', 1)],
    ['--tag x -q', 'invalid value "x" for --tag: expected an integer'],
    ['--tag x -q --tag 1', 'invalid value "x" for --tag: expected an integer'],
  ])

  it('refuse a shared flag that stands after a branch that lacks it', () => {
    const n = F.orUndefined(F.flag('n', F.int))
    const shared = { a: F.struct({ on: F.toggle('a'), n }), b: F.struct({ on: F.toggle('b'), n }), v: F.counter('v') }
    const schema = F.oneOf(shared, { lastWins: true })
    expect(ok(schema, '-a -n1 -v')).to.deep.equal(tagged('v', 1))
    expect(messages(schema, '-v -n1')).to.deep.equal(['-v and -n cannot be used together'])
  })

  it('explain only what counts, and say so in help', () => {
    expect([...F.explain(app, ['--tag=1', '-q', '--tag=2']).right.values]).to.deep.equal([['tag', '2']])
    expect(F.help(app)).to.include('(overrides --tag, -v)')
  })

  it('conflict in a source that has no order', () => {
    expect(problems(app, '', { config: [{ name: 'a', data: { v: 1, q: true } }] })[0]._tag).to.equal('Conflict')
  })
})

describe('a sequence', () => {
  const app = F.sequence({ a: F.toggle('a'), b: F.toggle('b'), n: F.tuple('n', [F.int, F.int]), file: word('FILE') })
  reads(app, [
    [
      '-ban 1 2 x -a',
      [tagged('b', true), tagged('a', true), tagged('n', [1, 2]), tagged('file', 'x'), tagged('a', true)],
    ],
  ])

  it('comes from argv alone', () => {
    const program = F.program(app, { name: 'app', envPrefix: 'APP' })
    expect(ok(program, '', { env: { APP_A: '1' } })).to.deep.equal([])
    expect(messages(program, '', { config: [{ name: 'f', data: { a: true } }] })[0]).to.include('only the command line')
  })
})

describe('a required toggle', () => {
  reads(
    F.orUndefined(
      F.struct({ on: F.toggle('json', { required: true }), indent: F.flag('indent', F.int, { default: 0 }) }),
    ),
    [
      ['--json=false', undefined],
      ['--json', { on: true, indent: 0 }],
      ['--indent 2', 'missing flag --json, which --indent needs'],
      ['--indent 2 --json=false', 'missing flag --json, which --indent needs'],
    ],
  )
})

describe('compose', () => {
  const half = C.make(
    { decode: (n) => (n % 2 ? D.failure(n, `an even number, unlike ${n}`) : D.success([n / 2])) },
    { encode: ([n]) => n * 2 },
  )
  reads(F.compose(half)(F.flag('n', F.int)), [
    ['-n4', [2]],
    ['-n3', '-n: expected an even number, unlike 3'],
  ])
  reads(F.compose(half)(F.flag('n', F.int, { secret: true })), [
    ['-n5', '-n: it holds a secret, so the reason is not shown'],
  ])
})

describe('more names for the built-in flags', () => {
  const app = F.program(word('FILE'), {
    name: 'a',
    version: '1',
    versionFlag: { short: 'v' },
    helpFlag: { aliases: ['?', 'usage'] },
  })
  it('work as those do, and stand in help', () => {
    const lines = ['-v', '-?', '--usage', '-v?']
    expect(lines.map((line) => error(app, line)._tag)).to.deep.equal(['Version', 'Help', 'Help', 'Help'])
    expect(F.help(app)).to.match(/-h, -\?, --help, --usage .*\n +-v, --version/)
  })
})

describe('Go.boolFunc', () => {
  const level = F.literal('true', 'debug')
  it('gives its codec true for the bare flag, and else the text', () => {
    const app = Go.flagSet('app', F.struct({ logs: Go.boolFunc('log', level, ''), args: Go.args }))
    expect(ok(app, '-log -log=debug -log debug')).to.deep.equal({ logs: ['true', 'debug', 'true'], args: ['debug'] })
  })

  it('fails in the words of Go', () => {
    const app = Go.flagSet('app', Go.boolFunc('n', Go.codecs.int, ''))
    expect(Go.errorText(error(app, '-n'))).to.equal('invalid boolean flag n: parse error')
    expect(Go.errorText(error(app, '-n=x'))).to.equal('invalid boolean value "x" for -n: parse error')
  })
})

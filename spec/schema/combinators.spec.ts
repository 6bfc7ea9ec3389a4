import { expect } from 'chai'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as F from '../../lib'
import { messages, none, ok, or, problems, some, tags } from '../support/results'

const text = (name, options?) => F.flag(name, F.string, options)
const argument = (name, options?) => F.argument(name, F.string, options)

describe('leaves', () => {
  it('lets the last flag win, yet decodes each', () => {
    expect(ok(F.flag('n', F.int), '-n1 -n2')).to.equal(2)
    expect(tags(F.flag('n', F.int), '-nx -n2')).to.deep.equal(['InvalidValue'])
  })

  it('negates a toggle, and the last one wins', () => {
    const cache = or(true, F.toggle('cache', { negatable: true, aliases: ['keep'] }))
    expect(['', '--no-cache', '--no-cache --cache', '--cache --no-keep'].map((argv) => ok(cache, argv))).to.deep.equal([
      true,
      false,
      true,
      false,
    ])
    expect(tags(cache, '--no-cache=true')).to.deep.equal(['BadSyntax'])
  })

  it('counts, and sets the count through =', () => {
    const verbose = F.counter('verbose', { short: 'v' })
    expect(['', '-vvv', '-v --verbose=5 -v'].map((argv) => ok(verbose, argv))).to.deep.equal([0, 3, 6])
  })

  it('gives a bare flag its implicit value', () => {
    const schema = F.struct({
      color: or('auto', text('color', { short: 'c', implicit: 'always' })),
      rest: F.many(argument('A')),
    })
    expect(ok(schema, '--color never')).to.deep.equal({ color: 'always', rest: ['never'] })
    expect(ok(schema, '-c=never').color).to.equal('never')
    expect(ok(schema, '').color).to.equal('auto')
  })
})

describe('groups', () => {
  const login = F.struct({ user: text('user'), password: text('password'), save: F.toggle('save') })

  it('gives the default when untouched, and needs the required members when touched', () => {
    expect(ok(F.optional(login), '')).to.deep.equal(none)
    expect(ok(or('anonymous', login), '')).to.equal('anonymous')
    expect(ok(F.optional(login), '--user a --password b')).to.deep.equal(
      some({ user: 'a', password: 'b', save: false }),
    )
    expect(messages(F.optional(login), '--user a')).to.deep.equal(['missing flag --password, which --user needs'])
  })

  it('leaves an optional group absent if only a toggle is turned off', () => {
    expect(ok(F.optional(login), '--save=false')).to.deep.equal(none)
    expect(ok(F.optional(F.toggle('save')), '--save=false')).to.deep.equal(some(false))
    expect(tags(or('anonymous', login), '--save=false')).to.deep.equal(['Missing', 'Missing'])
  })

  it("shows and explains a group's default, or its members' once it is touched", () => {
    const db = or(
      { host: 'prod', port: 443 },
      F.struct({ host: or('localhost', text('host')), port: F.flag('port', F.port) }),
    )
    expect(F.flags(db).map((flag) => flag.default)).to.deep.equal(['prod', '443'])
    expect([[], ['--port=1']].map((argv) => F.explain(db, argv).right.values.get('host'))).to.deep.equal([
      'prod',
      'localhost',
    ])
  })

  it('replaces a default list, and wants one value for many1', () => {
    expect(ok(or(['a'], F.many(text('tag'))), '--tag b')).to.deep.equal(['b'])
    expect(tags(F.many1(text('tag')), '')).to.deep.equal(['Missing'])
  })

  it('applies map and refine to each item under many', () => {
    const lengths = F.many(
      F.pipe(
        text('tag'),
        F.map((tag) => tag.length),
        F.refine((size) => size < 3, 'too long'),
      ),
    )
    expect(ok(lengths, '--tag a --tag bb')).to.deep.equal([1, 2])
    expect(problems(lengths, '--tag a --tag long')).to.deep.equal([
      { _tag: 'Refinement', message: 'too long', names: ['tag'], source: { _tag: 'Argv', index: 3 } },
    ])
  })

  it('turns a throw in refine or map into InvalidValue', () => {
    const boom = () => {
      throw new Error('boom')
    }
    expect(messages(F.refine(boom, '')(text('a')), '-ax')).to.deep.equal(['invalid value "x" for -a: boom'])
    expect(messages(F.map(boom)(login), '--user a --password b')).to.deep.equal([
      'invalid value for --user, --password and --save: boom',
    ])
  })

  it('merges records flat, and never lets one field hide another', () => {
    expect(ok(F.merge(F.struct({ a: text('a') }), F.struct({ b: text('b') })), '-a1 -b2')).to.deep.equal({
      a: '1',
      b: '2',
    })
    const clash = F.merge(F.struct({ a: text('a') }), F.map((a) => ({ a }))(text('b')))
    expect(messages(F.merge(F.map((a) => [a])(text('a'))), '-a1')[0]).to.include('no plain record')
    expect(messages(clash, '-a1 -b2')[0]).to.include('two parts of merge give a')
  })

  it('mounts a schema twice under prefixes', () => {
    const db = F.struct({ host: text('host', { short: 'H', env: 'HOST' }) })
    const schema = F.struct({ a: F.prefixed('read')(db), b: F.prefixed('main')(F.prefixed('db')(db)) })
    expect(ok(schema, '--read-host r', { env: { MAIN_DB_HOST: 'm' } })).to.deep.equal({
      a: { host: 'r' },
      b: { host: 'm' },
    })
    expect(tags(F.prefixed('db')(F.optional(db)), '-Hx')).to.deep.equal(['UnknownFlag'])
  })

  it('works with fp-ts through Applicative', () => {
    expect(ok(sequenceS(F.Applicative)({ a: text('a'), b: F.Applicative.of(2) }), '-ax')).to.deep.equal({
      a: 'x',
      b: 2,
    })
  })
})

describe('oneOf', () => {
  const out = or('-', text('out'))
  const branches = {
    json: F.struct({ on: F.toggle('json'), out }),
    csv: F.struct({ width: F.flag('width', F.int), out }),
    xml: F.toggle('xml'),
  }
  const format = F.oneOf(branches)

  it('goes by presence', () => {
    expect(ok(format, '--out f --json')).to.deep.equal({ _tag: 'json', value: { on: true, out: 'f' } })
    expect(ok(format, '--json=false --xml')._tag).to.equal('xml')
    expect(ok(F.optional(format), '--json=false')).to.deep.equal(none)
    expect(messages(format, '--out f')).to.deep.equal(['missing one of --json or --width'])
    expect(ok(F.oneOf({ v: or(2, F.counter('v')), none: F.constant(0) }), '-v=2')._tag).to.equal('v')
    const nested = F.oneOf({ format, verbose: F.counter('verbose') })
    expect(messages(nested, '--verbose=0')).to.deep.equal(['missing one of --json, --width, --xml or --verbose'])
  })

  it('reports conflicts', () => {
    expect(messages(format, '--xml --json')).to.deep.equal(['--json and --xml cannot be used together'])
    expect(messages(format, '--xml --out f')).to.deep.equal(['--xml and --out cannot be used together'])
    expect(tags(format, '--width x --json')).to.deep.equal(['InvalidValue', 'Conflict'])
  })

  it('falls back to the branch with no flag of its own, but never from a bad value', () => {
    const lenient = F.oneOf({ ...branches, plain: F.constant(null) })
    expect(ok(lenient, '')).to.deep.equal({ _tag: 'plain', value: null })
    expect(tags(lenient, '--width x')).to.deep.equal(['InvalidValue'])
    expect(tags(lenient, '--xml=maybe --xml=false')).to.deep.equal(['InvalidValue'])
    expect(messages(lenient, '--out f')).to.deep.equal(['--out can only be used with --json or --width'])
  })
})

describe('arguments', () => {
  it('go by count', () => {
    const copy = F.struct({ from: F.many1(argument('SRC')), to: argument('DST') })
    expect(ok(copy, 'a b c')).to.deep.equal({ from: ['a', 'b'], to: 'c' })
    expect(messages(copy, 'a')).to.deep.equal(['missing argument DST'])
    const seq = F.struct({ first: or('1', argument('FIRST')), step: or('1', argument('STEP')), last: argument('LAST') })
    expect(ok(seq, '5 9')).to.deep.equal({ first: '5', step: '1', last: '9' })
    expect(problems(seq, '1 2 3 4 5').map(({ word }) => word)).to.deep.equal(['4', '5'])
  })

  it('end the flags from a passthrough one on', () => {
    const ssh = F.struct({
      v: F.toggle('v'),
      host: argument('HOST'),
      rest: F.many(argument('CMD', { passthrough: true })),
    })
    expect(tags(ssh, 'box --nope ls dir -la')).to.deep.equal(['UnknownFlag'])
    expect(ok(ssh, 'box -v ls -v -- --help')).to.deep.equal({
      v: true,
      host: 'box',
      rest: ['ls', '-v', '--', '--help'],
    })
  })
})

describe('commands', () => {
  const remote = F.commands({ add: F.command(argument('NAME'), { aliases: ['a'] }) })
  const commands = F.commands({ remote: F.command(remote), status: F.command(F.struct({})) })
  const git = F.struct({ v: F.counter('v'), command: commands })

  it('nest, with global flags on both sides of the word', () => {
    const command = { _tag: 'remote', value: { _tag: 'add', value: 'status' } }
    expect(ok(git, '-v remote -v a status -v')).to.deep.equal({ v: 3, command })
    expect(F.match({ remote: F.match({ add: (name) => name }), status: () => '' })(command)).to.equal('status')
  })

  it('are required unless optional or defaulted', () => {
    expect(messages(git, '')).to.deep.equal(['missing a command: remote or status'])
    expect(messages(git, 'add x')).to.deep.equal(['unknown command "add"; did you mean remote add?'])
    expect(ok(F.optional(commands), '')).to.deep.equal(none)
    expect(ok(or({ _tag: 'status', value: {} }, commands), '')._tag).to.equal('status')
  })
})

describe('merge of a codec', () => {
  it('takes a spread whose own decode gives a record', () => {
    const codec = { ...F.string, decode: (word) => ({ _tag: 'Right', right: { word } }) }
    expect(ok(F.merge(F.flag('a', codec), F.struct({ b: F.toggle('b') })), '-ax')).to.deep.equal({
      word: 'x',
      b: false,
    })
    expect(() => F.merge(F.flag('a', { ...F.string, metavar: 'A' }))).to.throw(F.SchemaError, 'is no record')
  })
})

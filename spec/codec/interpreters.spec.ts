// What help, completion, errors and the other sources make of each codec.
import { expect } from 'chai'
import * as t from 'io-ts'
import * as F from '../../lib'
import * as Go from '../../lib/go'
import { messages, ok } from '../support/results'
import { mount, problem } from './support'

const same = F.imapCodec(
  (value) => value,
  (value) => value,
)
const level = F.named({ low: 1, high: 9 })
const version = { ...F.pattern(/\d+\.\d+/, 'a version'), examples: ['1.2'] }
const app = (codec, options?) => F.program(F.flag('value', codec, options), { name: 'app' })

describe('help', () => {
  const row = (codec, options?) =>
    /^ +--value (.*)/m
      .exec(F.help(F.orUndefined(F.flag('value', codec, options)), { width: 200 }))[1]
      .replace(/ +/g, ' ')
  const ROWS = [
    [mount, 'KEY=VALUE,... (keys: type=bind|volume, src=PATH, [ro], [size=N])'],
    [F.address, 'HOST:PORT'],
    [F.folder, 'DIR'],
    [F.file('.json', '.yaml'), 'FILE (a .json or .yaml file)'],
    [F.nonEmpty, 'VALUE (not empty)'],
    [level, 'VALUE (one of: low, high)'],
    [F.list(version), 'ITEM,... (each item: a version)'],
    [same(F.list(level)), 'ITEM,... (any of: low, high)'],
    [F.refineCodec((n) => n % 2 === 0, 'even')(same(F.between(1, 5)(F.int))), 'N (from 1 to 5; even)'],
  ]
  for (const [codec, text] of ROWS) it(`shows ${text}`, () => expect(row(codec)).to.equal(text))

  it('shows no choice of a secret', () => expect(row(mount, { secret: true })).not.to.include('bind'))

  it("keeps the type's name under Go's grammar", () => {
    const set = Go.flagSet('app', F.struct({ n: F.flag('n', same(F.int)), v: F.flag('v', version) }))
    expect(Go.printDefaults(set)).to.include('-n int').and.include('-v string')
  })
})

describe('completion', () => {
  async function offered(codec, word) {
    const { out } = await F.capture(
      F.runner(app(codec), () => 0),
      ['--completion', 'v1', 'fish', '--value', word],
    )
    const [, lead, ...values] = out.slice(0, -1).split('\n')
    return values.map((value) => lead + value.split('\t')[0])
  }

  it('offers the keys of fields that are left, and their values', async () => {
    expect(await offered(mount, '')).to.deep.equal(['type=', 'src=', 'ro', 'size='])
    expect(await offered(same(mount), 'src=a,s')).to.deep.equal(['src=a,size='])
    expect(await offered(mount, 'ro,type=v')).to.deep.equal(['ro,type=volume'])
    expect(await offered(mount, '"src=a,b",t')).to.deep.equal(['"src=a,b",type='])
    expect(await offered(mount, '"src=a,t')).to.deep.equal([])
  })

  it('offers what a derived codec still accepts', async () => {
    const codec = F.refineCodec((value) => value !== 1, 'not low')(F.union(level, F.boolean))
    expect(await offered(codec, '')).to.deep.equal(['high', 'true', 'false'])
  })
})

describe('an error', () => {
  it('suggests a word or a key, at any depth', () => {
    const MISSPELT = [
      [mount, 'tpye=bind', 'type'],
      [mount, 'type=bnid', 'bind'],
      [same(level), 'hihg', 'high'],
      [F.list(level), 'hihg', 'high'],
      [F.list(F.pair(level, F.union(F.int, F.boolean))), 'low=1,high=ture', 'true'],
      [F.json(t.type({ a: t.keyof({ fast: 0, slow: 0 }) })), '{"a":"fsat"}', 'fast'],
      [F.between(1, 5)(level), 'hihg', undefined],
      [F.pair(level, F.int), 'low=hihg', undefined],
    ]
    for (const [codec, text, meant] of MISSPELT) expect(problem(codec, text).suggestion, text).to.equal(meant)
  })

  it('shows the first example', () => {
    expect(problem(version, 'x').reason).to.equal('expected a version (for example, 1.2)')
    expect(problem(F.union(F.int, version), 'x').reason).to.include('(for example, 1.2)')
    expect(messages(F.tuple('t', [F.int, version]), '--t 1 x')[0]).to.include('(for example, 1.2)')
  })

  it('says of a secret only what is expected', () => {
    const [message] = messages(app(mount, { secret: true }), '--value type=bnid,src=hunter2')
    expect(message).to.equal('invalid value for --value: expected type=VALUE,src=PATH[,ro][,size=N]')
  })
})

describe('a schema', () => {
  const record = { type: 'bind', src: 'a' }

  it('reads one record from the variable of a repeated fields', () => {
    const mounts = (split) => F.many(F.flag('x', mount, { env: 'X', split }))
    expect(ok(mounts(undefined), '', { env: { X: 'type=bind,src=a' } })).to.deep.equal([record])
    expect(ok(mounts(';'), '', { env: { X: 'type=bind,src=a;src=a,type=bind' } })).to.deep.equal([record, record])
  })

  it('reads a table for a repeated pair that is derived', () => {
    const config = [{ name: 'a.json', data: { x: { a: 1 } } }]
    expect(ok(F.many(F.flag('x', same(F.pair(F.string, F.int)))), '', { config })).to.deep.equal([['a', 1]])
  })

  it('merges the records that codecs give', () => {
    const merged = F.merge(F.flag('m', same(mount)), F.flag('a', F.address))
    expect(ok(merged, '-m type=bind,src=a -a :1')).to.deep.equal({ ...record, host: '', port: 1 })
  })

  it('composes with a classic Type', () => {
    const whole = F.compose(t.type({ n: t.Int }))(F.struct({ n: F.flag('n', F.number) }))
    expect(ok(whole, '-n 1')).to.deep.equal({ n: 1 })
    expect(messages(whole, '-n 1.5')).to.deep.equal(['1.5 at n is not Int'])
  })
})

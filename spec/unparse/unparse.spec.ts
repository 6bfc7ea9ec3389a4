import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import * as Go from '../../lib/go'
import { none, ok, or, some } from '../support/results'
import { output } from '../support/tools'

const text = (name, options?) => F.flag(name, F.string, options)
const argument = (name, options?) => F.argument(name, F.string, options)

class Hidden {
  #text
  constructor(text) {
    this.#text = text
  }
  static codec = { decode: (word) => ({ _tag: 'Right', right: new Hidden(word) }), encode: (value) => value.#text }
}

describe('unparse', () => {
  // prettier-ignore
  for (const [what, schema, config, argv] of [
    ['leaves defaults out', F.struct({ a: or(4, F.flag('aa', F.int)), b: F.toggle('bb'), c: F.counter('cc') }), { a: 4, b: false, c: 0 }, []],
    ['joins name and value', F.struct({ a: text('aa'), c: F.counter('cc') }), { a: '-x', c: 3 }, ['--aa=-x', '--cc=3']],
    ['writes a short as getopt reads it', F.struct({ a: text('C'), b: text('n') }), { a: 'real', b: '' }, ['-C', 'real', '-n', '']],
    ['attaches the optional value of a short', text('u', { implicit: 'all', takes: 'attached' }), 'no', ['-uno']],
    ['avoids -n=', text('n', { implicit: 'x' }), '', ['--n=']],
    ['negates', or(true, F.toggle('cache', { negatable: true })), false, ['--no-cache']],
    ['writes an implicit value bare', text('color', { implicit: 'always' }), 'always', ['--color']],
    ['touches a group', F.optional(F.struct({ a: or('d', text('aa')) })), some({ a: 'd' }), ['--aa=d']],
    ['turns a default group off', or(some({ on: true, cert: 'c' }), F.optional(F.struct({ on: F.toggle('tls'), cert: text('cert') }))), none, ['--tls=false']],
    ['marks a branch', F.oneOf({ a: or('d', text('aa')), b: F.constant(0) }), { _tag: 'a', value: 'd' }, ['--aa=d']],
    ['fills earlier arguments', F.struct({ a: or('x', argument('A')), b: or('y', argument('B')) }), { a: 'x', b: 'z' }, ['x', 'z']],
    ['shields arguments', F.many(argument('A')), ['a', '--', '-b'], ['--', 'a', '--', '-b']],
    ['needs no shield after passthrough', F.many(argument('A', { passthrough: true })), ['ls', '-l'], ['ls', '-l']],
    ['sees through private state', or(new Hidden('a'), F.flag('hh', Hidden.codec)), new Hidden('b'), ['--hh=b']],
    ['splits a merge behind imap', F.merge(F.imap((a) => ({ a }), ({ a }) => a)(text('aa')), F.imap((b) => ({ b }), ({ b }) => b)(text('bb'))), { a: '1', b: '2' }, ['--aa=1', '--bb=2']],
  ]) {
    it(what, () => void expect(F.unparse(schema, config)).to.deep.equal({ _tag: 'Right', right: argv }))
  }

  // prettier-ignore
  for (const [what, schema, config, name] of [
    ['a value that does not decode', F.struct({ a: text('aa'), n: F.flag('nn', F.int) }), { a: '', n: 1.5 }, 'nn'],
    ['an item that holds the separator', F.flag('list', F.list(F.string)), ['a,b'], 'list'],
    ['an empty list over a default', or(['a'], F.many(text('tag'))), [], 'tag'],
    ['a gap in the arguments', F.struct({ a: F.optional(argument('A')), b: F.optional(argument('B')) }), { a: none, b: some('x') }, 'A'],
    ['a branch whose toggle is off', F.oneOf({ a: F.toggle('aa'), b: F.toggle('bb') }), { _tag: 'b', value: false }, 'bb'],
    ['a broken rule', F.refine((n) => n > 0, 'too low')(F.flag('nn', F.int)), 0, 'nn'],
    ['a codec that throws', F.flag('when', F.date), new Date(NaN), 'when'],
    ['a one-way schema', F.map(String)(text('aa')), 'x', 'aa'],
  ]) {
    it(`names the flag of ${what}`, () => {
      const { left } = F.unparse(schema, config)
      expect(left.name).to.equal(name)
      expect(left.message).to.include(name)
    })
  }

  it('is safe for awkward values in both grammars', () => {
    const inner = F.struct({ x: text('x'), first: argument('A'), rest: F.many(argument('B')) })
    const schema = F.struct({ global: text('global'), command: F.commands({ run: F.command(inner) }) })
    for (const app of [schema, Go.flagSet('app', schema)]) {
      for (const word of ['', '-', '--', '-h', '--global', 'run', 'help', '=', 'a=b', 'a\nb', '\u2014x']) {
        const config = { global: word, command: { _tag: 'run', value: { x: word, first: word, rest: [word] } } }
        expect(ok(app, F.unparse(app, config).right)).to.deep.equal(config)
      }
    }
  })
})

describe('shellQuote', () => {
  const schema = F.struct({
    token: text('token', { short: 't', secret: true }),
    user: text('user', { short: 'u' }),
    pin: argument('PIN', { secret: true }),
    host: argument('HOST'),
  })

  it('masks secrets unless asked for them', () => {
    const argv = ['--token=a b', '-tc', '--token', 'd', '-utom', '1234', 'box']
    expect(F.shellQuote(schema, argv)).to.equal(`'--token=***' '-t***' --token '***' -utom '***' box`)
    expect(F.shellQuote(schema, argv, { revealSecrets: true })).to.equal(`'--token=a b' -tc --token d -utom 1234 box`)
  })

  it('gives real shells the same words back', () => {
    const piece = fc.oneof(fc.constantFrom(...`'"\\$\`!*?~#&;|<>(){}[]= \n\t`, '$(echo x)', 'é😀'), fc.string())
    const words = fc.sample(
      fc.array(piece, { maxLength: 4 }).map((parts) => parts.join('')),
      { seed: 1, numRuns: 1000 },
    )
    for (const shell of ['sh', 'bash']) {
      const printed = output(shell, [], `printf '%s\\0' ${F.shellQuote(F.many(argument('A')), words)}`)
      expect(printed.split('\0').slice(0, -1)).to.deep.equal(words)
    }
  })
})

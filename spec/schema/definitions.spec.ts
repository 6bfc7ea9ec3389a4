import { expect } from 'chai'
import * as F from '../../lib'
import { or } from '../support/results'

const text = (name, options?) => F.flag(name, F.string, options)
const argument = (name, options?) => F.argument(name, F.string, options)
const one = (schema) => F.commands({ go: F.command(schema) })
const shared = text('out')

// prettier-ignore
const FAULTS = [
  ['without leading dashes', () => text('--name')],
  ['without leading dashes', () => text('')],
  ['without leading dashes', () => text('a=b')],
  ['without leading dashes', () => F.toggle('a b')],
  ['one character', () => text('name', { short: 'nm' })],
  ['no option "descripton"', () => text('name', { descripton: '' })],
  ['needs a codec', () => F.flag('name', {})],
  ['--name is declared twice', () => text('name', { aliases: ['name'] })],
  ['--out is declared twice', () => F.struct({ a: shared, b: shared })],
  ['-v is declared twice in one scope, by -v and --verbose', () => F.struct({ a: F.toggle('v'), b: F.toggle('verbose', { short: 'v' }) })],
  ['--no-cache is declared twice', () => F.struct({ a: F.toggle('cache', { negatable: true }), b: F.toggle('no-cache') })],
  ['the variable X', () => F.struct({ a: text('aa', { env: 'X' }), b: text('bb', { env: 'X' }) })],
  ['the variable APP_LOG_FILE', () => F.program(F.struct({ a: text('log-file'), b: text('logFile') }), { name: 'a', envPrefix: 'APP' })],
  ['--out is declared twice', () => F.struct({ a: text('out'), b: one(one(text('out'))) })],
  ['--out is declared twice', () => F.oneOf({ a: F.struct({ x: F.toggle('aa'), o: text('out') }), b: F.struct({ x: F.toggle('bb'), o: F.flag('out', F.int) }) })],
  ['--db-host is declared twice', () => F.struct({ a: F.prefixed('db')(text('host')), b: text('db-host') })],
  ['field "a" of merge', () => F.merge(F.struct({ a: text('aa') }), or({ a: '' }, F.struct({ a: text('bb') })))],
  ['part 2 of merge is no record', () => F.merge(F.struct({}), F.flag('since', F.date))],
  ['part 1 of merge is no record', () => F.merge(or([], F.many(shared)))],
  ['both variadic', () => F.struct({ a: F.many(argument('A')), b: F.many1(argument('B')) })],
  ['no fixed place', () => F.struct({ a: F.many(argument('A')), b: argument('B', { passthrough: true }) })],
  ['beside commands', () => F.struct({ a: argument('A'), b: one(shared) })],
  ['commands stands twice', () => F.struct({ a: one(shared), b: one(shared) })],
  ['inside oneOf', () => F.oneOf({ a: argument('A'), b: shared })],
  ['cannot be told apart', () => F.oneOf({ a: F.constant(1), b: F.constant(2) })],
  ['cannot be told apart', () => F.oneOf({ a: shared, b: F.optional(shared) })],
  ['not a group', () => F.many(F.struct({ a: shared }))],
  ['many comes first', () => F.many(or('', shared))],
  ['command "b" is declared twice', () => F.commands({ a: F.command(shared, { aliases: ['b'] }), b: F.command(shared) })],
  ['wrapped in command', () => F.commands({ a: shared })],
  ['field "a" is not a schema', () => F.struct({ a: F.string })],
  ['is a program', () => F.struct({ a: F.program(shared, { name: 'a' }) })],
  ['leaves no value', () => F.between(2, 1)],
  ['needs a value', () => F.program(F.toggle('config'), { name: 'a', config: { flag: 'config' } })],
]

describe('a faulty definition throws where it is built', () => {
  for (const [words, build] of FAULTS) it(words, () => void expect(build).to.throw(F.SchemaError, words))

  it('but sibling commands may use one name', () => {
    const schema = F.commands({ a: F.command(text('out')), b: F.command(F.toggle('out')) })
    expect(F.flags(schema).map(({ path, kind }) => `${path} ${kind}`)).to.deep.equal(['a flag', 'b toggle'])
  })
})

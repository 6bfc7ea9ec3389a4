import { inspect } from 'node:util'
import { expect } from 'chai'
import * as t from 'io-ts'
import { z } from 'zod'
import * as F from '../../lib'
import * as Go from '../../lib/go'
import { or } from '../support/results'

const text = (name, options?) => F.flag(name, F.string, options)
const argument = (name, options?) => F.argument(name, F.string, options)
const one = (schema) => F.commands({ go: F.command(schema) })
const shared = text('out')
const usual = F.commands({ go: F.command(shared) }, { default: 'go' })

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
  ['beside commands', () => F.struct({ a: F.optional(argument('A')), b: one(shared) })],
  ['beside commands', () => F.struct({ a: F.many1(argument('A')), b: one(shared) })],
  ['beside commands', () => F.struct({ a: argument('A', { afterDashes: true }), b: one(shared) })],
  ['must be "go", not "og"', () => F.commands({ go: F.command(shared) }, { default: 'og' })],
  ['always gives a command', () => F.optional(usual)],
  ['always gives a command', () => F.oneOf({ a: usual, b: F.toggle('bb') })],
  ['move leftovers into it', () => F.struct({ a: F.leftovers('A'), b: usual })],
  ['leftovers stands twice', () => F.struct({ a: F.leftovers('A'), b: F.leftovers('B') })],
  ['needs implicit', () => text('name', { takes: 'optional' })],
  ['drop implicit', () => text('name', { takes: 'several', implicit: '' })],
  ['put it in many', () => F.struct({ a: text('name', { takes: 'several' }) })],
  ['withDefault', () => text('name', { split: ',', default: '' })],
  ['put it in many', () => F.command(text('name', { split: ',' }))],
  ['drop its default', () => F.toggle('name', { required: true, default: true })],
  ['drop it or afterDashes', () => F.struct({ a: argument('A', { passthrough: true }), b: argument('B', { afterDashes: true }) })],
  ['both variadic', () => F.sequence({ a: argument('A'), b: argument('B') })],
  ['sequence comes first', () => F.sequence({ a: text('name', { default: '' }) })],
  ['cannot take a counter', () => F.sequence({ a: F.counter('name') })],
  ['drop env', () => F.sequence({ a: text('name', { env: 'X' }) })],
  ['would take the next argument', () => F.sequence({ a: text('name', { implicit: '', takes: 'optional' }), b: argument('B') })],
  ['drop lastWins', () => F.oneOf({ a: one(shared), b: F.toggle('bb') }, { lastWins: true })],
  ['versionFlag needs a version', () => F.program(shared, { name: 'a', versionFlag: { short: 'v' } })],
  ['-v is declared twice', () => F.program(F.toggle('v'), { name: 'a', version: '1', versionFlag: { short: 'v' } })],
  ['the variable X', () => F.struct({ a: text('aa', { env: ['Y', 'X'] }), b: argument('B', { env: 'X' }) })],
  ["cannot work in Go's grammar", () => Go.flagSet('a', one(F.leftovers('A')))],
  ["cannot work in Go's grammar", () => Go.flagSet('a', text('u', { implicit: '', takes: 'attached' }))],
  ["cannot work in Go's grammar", () => Go.flagSet('a', argument('A', { afterDashes: true }))],
  ["cannot work in Go's grammar", () => Go.flagSet('a', F.sequence({ a: argument('A') }))],
  ['each word of literal must be a string, not a number', () => F.literal(1, 2)],
  ['the message of refine must be a string, not a function', () => F.refine(Boolean, () => 'no')],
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

  it('but the index that map passes is no options', () => {
    const [prefix] = ['db'].map(F.prefixed)
    expect(F.flags(prefix(['on'].map(F.toggle)[0]))[0].name).to.equal('db-on')
    expect([{ a: String }].map(F.match)[0]({ _tag: 'a', value: 1 })).to.equal('1')
  })

  it('but sibling commands may use one name', () => {
    const schema = F.commands({ a: F.command(text('out')), b: F.command(F.toggle('out')) })
    expect(F.flags(schema).map(({ path, kind }) => `${path} ${kind}`)).to.deep.equal(['a flag', 'b toggle'])
  })
})

describe('a wrong type in a definition', () => {
  const leaf = { description: '', hidden: true, deprecated: '', env: 'X', defaultText: '' }
  const named = { ...leaf, short: 'n', aliases: ['other'], local: true }
  const about = { description: '', examples: [{ command: 'a', description: '' }], footer: '' }
  // Each is a sound call. Its inputs are replaced one at a time, at any depth of plain data.
  // prettier-ignore
  const CALLS = [
    [F.flag, 'name', F.int, { ...named, metavar: 'N', secret: true, complete: () => [] }],
    [F.tuple, 'name', [F.int, F.string], named], [F.toggle, 'name', { ...named, negatable: true, required: true }],
    [F.counter, 'name', named], [F.argument, 'A', F.int, { ...leaf, passthrough: true }], [F.leftovers, 'A', { description: '' }],
    [F.literal, 'a', 'b'], [F.list, F.int, ':'], [F.pair, F.int, F.int, ':'], [F.union, F.int, F.string], [F.json, F.string],
    [(min, max, codec) => F.between(min, max)(codec), 1n, 2n, F.bigint],
    [F.fromType, t.string], [F.fromStandardSchema, z.string(), String],
    [F.struct, { a: shared }], [F.merge, F.struct({})], [F.oneOf, { a: shared }, { lastWins: true }], [F.sequence, { a: shared }],
    [F.many, shared], [F.many1, shared], [F.optional, shared], [F.orUndefined, shared], [F.withDefault(''), shared],
    [F.map, String], [F.imap, String, String], [F.refine, Boolean, 'no'], [F.compose, F.int], [F.section, 'A'],
    [F.prefixed, 'a', { separator: '.' }], [F.commands, { go: F.command(shared) }, { default: 'go' }],
    [F.command, shared, { ...about, aliases: ['b'], section: '', hidden: true, deprecated: '' }],
    [F.program, shared, { ...about, name: 'a', version: '1', helpFlag: { short: '?' }, versionFlag: { aliases: ['ver'] }, envPrefix: 'A', config: { flag: 'c', files: ['a.json'] } }],
    [Go.flagSet, 'a', shared, { version: '1' }], [Go.boolFunc, 'a', F.string, 'usage'],
    [(name, usage) => Go.bool(name, true, usage), 'a', 'usage'], [(name, usage) => Go.int(name, 1, usage), 'a', 'usage'],
  ]

  function* damaged(value, wrong) {
    yield wrong
    const isData = Array.isArray(value) || (value.constructor === Object && !Object.isFrozen(value))
    for (const key of isData ? Object.keys(value) : []) {
      for (const inner of damaged(value[key], wrong))
        yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: inner })
    }
  }

  it('is a SchemaError, wherever it stands', () => {
    for (const [define, ...inputs] of CALLS) {
      define(...inputs)
      for (const wrong of [NaN, Symbol('wrong')]) {
        for (const changed of [...damaged(inputs, wrong)].slice(1)) {
          expect(() => define(...changed), `${define.name} ${inspect(changed)}`).to.throw(F.SchemaError)
        }
      }
    }
  })
})

describe('a slip in a definition', () => {
  it('is told to give a list its default with withDefault', () => {
    expect(() => F.many(F.flag('region', F.string, { split: ',', default: 'ams' }))).to.throw(
      F.SchemaError,
      'withDefault([...])',
    )
  })

  it('is told to give a command with no flags struct({})', () => {
    for (const options of [{ description: 'Log in' }, {}, undefined]) {
      expect(() => F.command(options)).to.throw(F.SchemaError, 'give it struct({})')
    }
    expect(() => F.command({ description: F.toggle('a') })).to.throw(F.SchemaError, 'wrap the record in struct')
  })
})

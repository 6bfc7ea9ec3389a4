// Random sound schemas, to test the library against its own laws.
import * as fc from 'fast-check'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import { z } from 'zod'
import * as F from '../../lib'
import * as Go from '../../lib/go'

enum Level {
  Low,
  High = 5,
}

const CODECS = [
  [F.string, ['', 'x', '--', '-y']],
  [F.string, ['run']],
  [F.path, ['.']],
  [F.int, [0, -7]],
  [F.between(1, 3)(F.int), [2]],
  [F.number, [0, 1.5]],
  [F.bigint, [0n]],
  [F.boolean, [true, false]],
  [F.literal('a', '-b', 'help'), ['a', '-b']],
  [F.duration, [0, 90_000]],
  [F.bytes, [1024]],
  [F.port, [80]],
  [F.url, [new URL('https://example.com')]],
  [F.date, [new Date(0)]],
  [F.list(F.int), [[], [1]]],
  [F.list(F.string, ':'), [['a', '']]],
  [F.pair(F.string, F.int), [['k', 1]]],
  [F.json(C.struct({ n: C.number, s: C.array(C.string) })), [{ n: 1, s: [] }]],
  [F.pair(F.literal('a', 'b'), F.string, ':'), [['a', 'x:y']]],
  [F.union(F.boolean, F.string), [true, 'x']],
  [F.union(F.literal('auto'), F.int), ['auto', 1]],
  [F.nonEmpty, ['a']],
  [F.named({ low: 1, high: 9 }), [1, 9]],
  [F.pattern(/v\d+/, 'a version'), ['v1']],
  [F.address, [{ host: '::1', port: 80 }]],
  [F.fields({ src: F.path, ro: F.boolean }, { optional: ['ro'] }), [{ src: 'a,b' }, { src: '/', ro: true }]],
  [F.file('.json'), ['a.json']],
  [F.refineCodec((n) => n % 2 === 0, 'an even number')(F.int), [0, 2]],
  [
    F.imapCodec(
      (n) => [n],
      ([n]) => n,
    )(F.port),
    [[80]],
  ],
  [Go.codecs.duration, [1n]],
  [Go.codecs.float64, [NaN, 0]],
  [Go.codecs.uint64, [0n]],
  [F.json(z.object({ n: z.number(), s: z.array(z.enum(['a', 'b'])) })), [{ n: 1, s: ['a'] }]],
  [F.named(Level), [Level.Low, Level.High]],
]

/**
 * Each part comes with one value that it can give, to use as a default. Without `needsSources`, argv alone makes a
 * valid line: a setting with no flag has a default and stands alone, and there are no profiles.
 */
export function randomSchema(seed, { secrets = true, manySecrets = false, needsSources = false, sources = {} } = {}) {
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 997 })
  let drawn = 0
  const below = (count) => numbers[drawn++ % numbers.length] % count
  const chance = (oneIn) => below(oneIn) === 0
  const pick = (options) => options[below(options.length)]
  const times = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make)
  const go = chance(4)
  const gnuChance = (oneIn) => !go && chance(oneIn)
  const letters = [...'abcdefgijklmnopqrstuvwxyzAé😀7h']
  const odd = ['constructor', '__proto__', 'toString', 'ab', 'ca', 'log.level', 'help', '2fa']
  const take = (pool) => pool.splice(below(pool.length || 1), 1)[0]
  let made = 0
  const name = () => (chance(5) && take(chance(2) ? letters : odd)) || `f${made++}`
  const names = () => ({
    ...(chance(2) && letters.length > 0 && { short: take(letters) }),
    ...(chance(5) && { aliases: [name()] }),
    ...(chance(12) && { formerly: [name()] }),
    ...(chance(8) && { local: true }),
    ...(chance(8) && { scoped: false }),
  })
  const secret = () => chance(manySecrets ? 3 : 12) && { secret: secrets }

  // A dash and digits has one owner, so a schema has either flags named by a digit or one flag with digits.
  let hasDigits = gnuChance(3)
  if (hasDigits) letters.splice(letters.indexOf('7'), 1)
  const shorthands = (values) => {
    const preset = () => ({
      name: name(),
      value: pick(values),
      ...(chance(2) && letters.length > 0 && { short: take(letters) }),
    })
    return chance(8) && { presets: times(1, 2, preset) }
  }
  const count = () => {
    hasDigits = false
    return [F.flag(name(), F.int, { ...names(), digits: true }), 20]
  }
  const keyed = () => {
    const codec = F.pair(F.string, pick([F.string, F.literal('a', '-b')]))
    return [F.flag(name(), codec, { ...names(), keyed: pick([':', '.']), ...secret() }), ['k', 'a']]
  }
  const rest = (until) => {
    const [codec, values] = pick(CODECS)
    return [F.rest(name(), codec, { ...names(), until, ...secret() }), [pick(values)]]
  }

  const flag = (takes = ['attached', 'optional', 'valid']) => {
    const [codec, values] = pick(CODECS)
    if (hasDigits && chance(4)) return count()
    if (gnuChance(14)) return keyed()
    if (chance(14)) return rest(pick([';', 'x', '--']))
    if (chance(8)) {
      const [other, more] = pick(CODECS)
      return [F.tuple(name(), [codec, other], { ...names(), ...secret() }), [pick(values), pick(more)]]
    }
    const bare = chance(4) && { implicit: pick(values), ...(gnuChance(1) && !chance(3) && { takes: pick(takes) }) }
    return [F.flag(name(), codec, { ...names(), ...bare, ...shorthands(values), ...secret() }), pick(values)]
  }
  /** A flag that must stand in a list. */
  const listFlag = () => {
    const [codec, values] = pick(CODECS)
    const options = gnuChance(2)
      ? { takes: 'several', ...(chance(4) && { split: ';' }) }
      : { split: pick([';', false]) }
    return [F.flag(name(), codec, { ...names(), ...options, ...shorthands(values), ...secret() }), pick(values)]
  }
  const shortDefault = () => {
    const [codec, values] = pick(CODECS)
    const value = pick(values)
    return [F.flag(name(), codec, { ...names(), default: value }), value]
  }
  const toggle = (mayTake = true) => [
    F.toggle(name(), { ...names(), negatable: chance(3), ...(mayTake && gnuChance(5) && { takes: 'valid' }) }),
    chance(2),
  ]
  const noFlag = () => ({ argv: false, ...((!sources.envPrefix || chance(3)) && { env: `SETTING_${made++}` }) })
  const setting = (codecs = CODECS) => {
    const [codec, values] = pick(codecs)
    return [F.flag(name(), codec, { ...noFlag(), ...(chance(4) && { scoped: false }), ...secret() }), pick(values)]
  }
  const anySetting = () =>
    pick([setting, setting, () => repeated(setting(CODECS.slice(0, 8))), () => [F.toggle(name(), noFlag()), true]])()
  const boxed = ([schema, value]) => [
    F.imap(
      (inner) => ({ inner }),
      ({ inner }) => inner,
    )(schema),
    { inner: value },
  ]
  const composed = ([schema, value]) => [
    F.compose({
      decode: (inner) => (inner === 3 ? D.failure(inner, 'not three') : D.success([inner])),
      encode: ([inner]) => inner,
    })(schema),
    [value],
  ]
  const sequence = (...others) => {
    const one = () => pick([() => flag(['attached']), listFlag, () => toggle(false)])()
    const items = [...times(1, 3, one), ...others].map((item) => (chance(5) ? composed(item) : item))
    const schema = F.sequence(Object.fromEntries(items.map(([item], at) => [`i${at}`, item])))
    return [schema, chance(2) ? [] : [{ _tag: 'i0', value: items[0][1] }]]
  }
  const repeated = (part) => {
    const [schema, value] = chance(4) ? boxed(part) : part
    return chance(2) ? [F.many1(schema), [value]] : [F.many(schema), chance(2) ? [] : [value]]
  }
  const defaulted = ([schema, value]) => [F.withDefault(value)(schema), value]
  const optional = ([schema, value]) => [F.optional(schema), chance(2) ? { _tag: 'None' } : { _tag: 'Some', value }]
  const wrap = (part) => (chance(3) ? part : wrapOnce(chance(4) ? wrapOnce(part) : part))
  const wrapOnce = (part) =>
    pick([
      defaulted,
      defaulted,
      optional,
      optional,
      boxed,
      composed,
      ([schema, value]) => [F.orUndefined(schema), chance(2) ? undefined : value],
      ([schema, value]) => [F.section('More')(schema), value],
      ([schema, value]) => [F.refine((given) => given !== 3, 'not three')(schema), value],
    ])(part)
  const record = (parts) => {
    const fields = parts.map((part) => [`k${made++}`, part])
    const struct = (some) => F.struct(Object.fromEntries(some.map(([key, [schema]]) => [key, schema])))
    const schema = chance(4) ? F.merge(struct(fields.slice(0, 1)), struct(fields.slice(1))) : struct(fields)
    return [schema, Object.fromEntries(fields.map(([key, [, value]]) => [key, value]))]
  }
  const leaf = () =>
    pick([
      ...(needsSources ? [anySetting] : []),
      flag,
      flag,
      toggle,
      () => [F.counter(name(), names()), below(3)],
      () => repeated(chance(6) ? toggle() : flag()),
      () => pick([shortDefault, sequence, () => repeated(listFlag())])(),
      () => (chance(2) ? flag() : record([[F.toggle(name(), { ...names(), required: true }), true]])),
    ])()
  const choice = (depth) => {
    const shared = chance(3) ? flag() : undefined
    const branches = times(1, 3, () => {
      const others = [...(shared && !chance(4) ? [wrap(shared)] : []), ...times(0, 1, () => part(depth - 1))]
      return others.length === 0 ? wrap(leaf()) : record([wrap(leaf()), ...others])
    })
    if (chance(3)) branches.push([F.constant('none'), 'none'])
    const at = below(branches.length)
    return [
      F.oneOf(Object.fromEntries(branches.map(([schema], index) => [`b${index}`, schema])), { lastWins: chance(3) }),
      { _tag: `b${at}`, value: branches[at][1] },
    ]
  }
  const part = (depth) => {
    if (depth <= 0 || chance(2)) return wrap(leaf())
    const [schema, value] = chance(2) ? choice(depth) : record(times(0, 3, () => part(depth - 1)))
    return wrap([chance(4) ? F.prefixed(`p${made++}`, { separator: pick(['-', '.', ':']) })(schema) : schema, value])
  }
  const argument = (options = {}) => {
    const [codec, values] = pick(chance(2) ? CODECS : CODECS.slice(0, 2))
    return [F.argument(`A${made++}`, codec, { ...options, ...(manySecrets && secret()) }), pick(values)]
  }
  const leftovers = () => (gnuChance(6) ? [wrap([F.leftovers(`L${made++}`), []])] : [])
  const side = (options) => {
    const one = () => argument(options)
    const all = times(0, 3, () => (chance(6) ? wrap(record([one(), chance(2) ? one() : flag()])) : wrap(one())))
    const variadic = () => (!options.afterDashes && gnuChance(4) ? sequence(one()) : repeated(one()))
    if (chance(2)) all.splice(below(all.length + 1), 0, wrap(variadic()))
    return all
  }
  const positionals = () => {
    if (chance(5)) return [...times(0, 2, () => argument()), wrap(repeated(argument({ passthrough: true })))]
    return [...(gnuChance(5) ? side({ afterDashes: true }) : []), ...(chance(8) ? [] : side({}))]
  }
  const commands = (depth) => {
    const all = ['run', 'x', 'constructor'].slice(0, 1 + below(3)).map((word) => [word, scope(depth - 1)])
    const usual = chance(3) ? pick(all)[0] : undefined
    const flagsFirst = gnuChance(3)
    const schema = F.commands(
      Object.fromEntries(
        all.map(([word, [inner]]) => [word, F.command(inner, { aliases: chance(3) ? [`${word}2`] : [] })]),
      ),
      { default: usual, flagsFirst },
    )
    const [word, [, value]] = pick(all)
    const chosen = [schema, { _tag: word, value }]
    const leading = chance(5) ? [argument()] : []
    if (usual !== undefined) return [...leading, chance(4) ? composed(chosen) : chosen]
    if (!chance(6)) return [...(flagsFirst ? [] : leftovers()), ...leading, wrap(chosen)]
    return [[F.oneOf({ command: schema, other: toggle()[0] }), { _tag: 'command', value: chosen[1] }]]
  }
  const profiles = needsSources && chance(3) && { flag: 'profile', key: pick(['profiles', 'profile']) }
  const profile = () => F.flag('profile', pick([F.string, F.nonEmpty, F.literal('dev', 'prod')]))
  const scope = (depth) =>
    record([
      ...times(0, 4, () => part(2)),
      ...(chance(6) ? [defaulted(setting())] : []),
      ...(depth === 2 && profiles ? [pick([defaulted, optional, (part) => part])([profile(), 'dev'])] : []),
      ...(chance(10) ? [optional(rest(undefined))] : []),
      ...(depth > 0 && chance(3) ? commands(depth) : [...leftovers(), ...positionals()]),
    ])

  const [schema] = scope(2)
  const builtIns = chance(2) && {
    version: '1',
    ...(chance(2) && { versionFlag: { short: 'V' }, helpFlag: { short: '?' } }),
  }
  const files = [...(sources.config?.files ?? []), 'profiles.toml']
  const options = { ...sources, ...(profiles && { config: { ...sources.config, files, profiles } }) }
  if (go) return Go.flagSet('app', schema, options)
  return F.program(schema, { name: 'app', ...builtIns, ...(chance(3) && { singleDashNames: false }), ...options })
}

// Random schemas of the kind that tools have: flags, a few groups and choices, arguments, and commands.
import * as fc from 'fast-check'
import * as F from '../../../lib'

const CODECS = [
  [F.string, 'text'],
  [F.path, '.'],
  [F.int, 7],
  [F.int, 1],
  [F.literal('a', '-b', 'c'), 'a'],
  [F.duration, 5000],
]

export function ordinarySchema(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 499 })
  let drawn = 0
  const below = (count) => numbers[drawn++ % numbers.length] % count
  const pick = (options) => options[below(options.length)]
  const times = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make)
  const record = (parts) => F.struct(Object.fromEntries(parts.map((part, at) => [`k${at}`, part])))
  const letters = [...'abcdefgijklmnopqrstuvwxyz']
  const name = () => `f${drawn++}`
  const names = () => ({ short: below(2) ? letters.pop() : undefined, aliases: below(3) ? [] : [name()] })
  const needed = () => F.flag(name(), pick(CODECS)[0], names())
  const defaulted = () => {
    const [codec, value] = pick(CODECS)
    return F.flag(name(), codec, { ...names(), default: value })
  }
  const toggle = () => F.toggle(name(), { ...names(), negatable: below(2) === 0 })
  const PARTS = [
    needed,
    defaulted,
    defaulted,
    toggle,
    () => F.counter(name(), names()),
    () => F.orUndefined(needed()),
    () => F.many(needed()),
    () => F.optional(record([needed(), defaulted()])),
    () =>
      F.oneOf({ a: record([needed(), defaulted()]), b: needed(), c: F.constant(null) }, { lastWins: below(2) === 0 }),
  ]
  const argument = () => F.argument(name().toUpperCase(), pick(CODECS.slice(0, 3))[0])
  const positionals = () => [...times(0, 1, argument), ...times(0, 1, () => pick([F.optional, F.many])(argument()))]
  const commands = (depth) => {
    const choices = times(2, 3, () => [name(), F.command(scope(depth - 1), { aliases: names().aliases })])
    return F.commands(Object.fromEntries(choices), below(3) ? {} : { default: pick(choices)[0] })
  }
  const scope = (depth) =>
    record([...times(1, 4, () => pick(PARTS)()), ...(depth > 0 && below(2) ? [commands(depth)] : positionals())])
  return F.program(scope(2), { name: 'app' })
}

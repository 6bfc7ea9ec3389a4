// Compiled, never run: each line fails to compile if inference is wrong, or if misuse is let through.
import { expectTypeOf } from 'expect-type'
import * as F from 'flag-codec'
import * as Go from 'flag-codec/go'
import { arbitraryConfig } from 'flag-codec/testing'
import type { Arbitrary } from 'fast-check'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { NumberFromString } from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import { z } from 'zod'

const text = F.flag('text', F.string)
const level = F.flag('level', F.literal('low', 'high'), { implicit: 'high' })

export const all = F.struct({
  level: F.pipe(level, F.withDefault('low')),
  curried: F.withDefault(4)(F.flag('workers', F.between(1, 8)(F.int))),
  tags: F.pipe(F.many(F.flag('tag', F.pair(F.string, F.bigint))), F.withDefault([])),
  data: F.pipe(F.flag('data', F.json(C.array(C.number))), F.withDefault([1])),
  when: F.pipe(F.flag('when', F.date), F.withDefault(new Date(0))),
  files: F.many1(F.argument('FILE', F.path)),
  maybe: F.optional(F.flag('maybe', F.url)),
  fixed: F.constant('fixed'),
  classic: F.flag('classic', F.fromType(NumberFromString)),
  standard: F.flag(
    'standard',
    F.fromStandardSchema(z.coerce.number(), (value) => value.toFixed()),
  ),
  narrowed: F.pipe(
    text,
    F.refine((word): word is 'a' => word === 'a', 'only a'),
  ),
  refined: F.pipe(
    F.counter('v'),
    F.refine((count) => count < 3, 'too loud'),
    F.prefixed('log'),
    F.section('Log'),
  ),
  changed: F.pipe(
    F.toggle('on'),
    F.imap(
      (on) => ({ on }),
      ({ on }) => on,
    ),
  ),
  go: Go.duration('timeout', 1n, ''),
})

expectTypeOf<F.TypeOf<typeof all>>().toEqualTypeOf<{
  readonly level: 'low' | 'high'
  readonly curried: number
  readonly tags: ReadonlyArray<readonly [string, bigint]>
  readonly data: Array<number>
  readonly when: Date
  readonly files: ReadonlyNonEmptyArray<string>
  readonly maybe: Option<URL>
  readonly fixed: 'fixed'
  readonly classic: number
  readonly standard: number
  readonly narrowed: 'a'
  readonly refined: number
  readonly changed: { on: boolean }
  readonly go: bigint
}>()

export const merged = F.merge(F.struct({ text }), F.struct({ level }), F.struct({}))
expectTypeOf(merged).toEqualTypeOf<F.Schema<{ readonly text: string; readonly level: 'low' | 'high' }>>()

export const choice = F.pipe(F.oneOf({ text, none: F.constant(0) }), F.withDefault({ _tag: 'none', value: 0 }))
type Choice = { readonly _tag: 'text'; readonly value: string } | { readonly _tag: 'none'; readonly value: 0 }
expectTypeOf(choice).toEqualTypeOf<F.Schema<Choice>>()

export const app = F.program(F.commands({ pick: F.command(choice), count: F.command(F.counter('v')) }), { name: 'app' })
declare const config: F.TypeOf<typeof app>
expectTypeOf(F.parse(choice, [])).toEqualTypeOf<Either<F.ParseError, Choice>>()
expectTypeOf(arbitraryConfig(choice)).toEqualTypeOf<Arbitrary<Choice>>()
expectTypeOf(sequenceS(F.Apply)({ text })).toEqualTypeOf<F.Schema<{ text: string }, F.Direction>>()

const piped = F.pipe(
  config,
  F.match({ pick: F.match({ text: (word) => word.length, none: () => null }), count: (count) => count > 1 }),
)
expectTypeOf(piped).toEqualTypeOf<number | boolean | null>()
expectTypeOf(F.match({ pick: () => 0, count: (count: number) => count })(config)).toEqualTypeOf<number>()
F.runner(app, F.match({ pick: ({ _tag }) => _tag.length, count: async (count) => count }))
F.unparse(app, { _tag: 'count', value: 1 })

export const generic = <A>(codec: F.ValueCodec<A>, value: A): F.Schema<A> =>
  F.pipe(F.flag('x', codec), F.withDefault(value))
export const oneWay = F.program(
  F.struct({
    size: F.optional(
      F.pipe(
        text,
        F.map((word) => word.length),
      ),
    ),
    level,
  }),
  { name: 'a' },
)
declare const lossy: F.TypeOf<typeof oneWay>

// @ts-expect-error a default of the wrong type
F.pipe(F.flag('n', F.int), F.withDefault('4'))
// @ts-expect-error a default that is no choice
F.withDefault('medium')(level)
// @ts-expect-error a default that lacks a field
F.pipe(merged, F.withDefault({ text: '' }))
// @ts-expect-error an implicit value that is no choice
F.flag('level', F.literal('low', 'high'), { implicit: 'medium' })
// @ts-expect-error a missing case
F.pipe(config, F.match({ count: () => 0 }))
// @ts-expect-error a missing case
F.match({ count: () => 0 })(config)
// @ts-expect-error a missing case
F.matchError({ Invalid: () => 2, Help: () => 0 })
// @ts-expect-error unparse after map
F.unparse(oneWay, lossy)
// @ts-expect-error unparse of another type
F.unparse(level, 'medium')
// @ts-expect-error a range on text
F.between(1, 2)(F.string)
// @ts-expect-error a program inside a struct
F.struct({ app })
// @ts-expect-error a schema that is not wrapped in command
F.commands({ text })
// @ts-expect-error merge of something that is no record
F.merge(text)
// @ts-expect-error an option that a toggle lacks
F.toggle('on', { implicit: true })

// The shorter forms, and those of real tools.
{
  type Of<S extends F.Root<unknown>> = F.TypeOf<S>
  const level = F.flag('level', F.literal('low', 'high'), { default: 'low', implicit: 'high', takes: 'optional' })
  expectTypeOf<Of<typeof level>>().toEqualTypeOf<'low' | 'high'>()
  const host = F.flag('host', F.union(F.boolean, F.string), { default: 'localhost', implicit: true })
  expectTypeOf<Of<typeof host>>().toEqualTypeOf<boolean | string>()
  const size = F.tuple('size', [F.int, F.literal('px')], { default: [1, 'px'] })
  expectTypeOf<Of<typeof size>>().toEqualTypeOf<readonly [number, 'px']>()
  const limit = F.orUndefined(F.argument('N', F.int))
  expectTypeOf(limit).toEqualTypeOf<F.Schema<number | undefined>>()
  const rules = F.sequence({ keep: F.flag('keep', F.int), drop: F.toggle('drop') })
  expectTypeOf<Of<typeof rules>[number]>().toEqualTypeOf<
    { readonly _tag: 'keep'; readonly value: number } | { readonly _tag: 'drop'; readonly value: boolean }
  >()
  expectTypeOf(F.compose(F.date)(F.flag('day', F.string))).toEqualTypeOf<F.Schema<Date>>()
  expectTypeOf(F.leftovers('FLAG')).toEqualTypeOf<F.Schema<ReadonlyArray<string>>>()
  const matched = (rule: Of<typeof rules>[number]) => F.match(rule, { keep: (n) => n.toFixed(), drop: (on) => !on })
  expectTypeOf(matched).returns.toEqualTypeOf<string | boolean>()
  F.flag('ns', F.string, { complete: (_, { given }) => given.context ?? [] })
  F.struct({ level, host, size, rules })
  // @ts-expect-error a default of another type
  F.flag('level', F.literal('low', 'high'), { default: 'loud' })
  // @ts-expect-error a default of another type
  F.argument('N', F.int, { default: '1' })
  // @ts-expect-error a tuple's default of another length
  F.tuple('size', [F.int, F.int], { default: [1] })
  // @ts-expect-error a default that is no command
  F.commands({ dev: F.command(level) }, { default: 'build' })
  // @ts-expect-error a case is missing
  F.match({} as Of<typeof rules>[number], { keep: () => 0 })
}

// The option types keep what programs read from them, and constructors still pass to Array.prototype.map.
{
  expectTypeOf<F.FlagOptions<string>['env']>().toEqualTypeOf<string | undefined>()
  expectTypeOf<F.FlagOptions<string>['complete']>().toEqualTypeOf<F.Completer | undefined>()
  expectTypeOf<NonNullable<F.ProgramOptions['config']>['files']>().toEqualTypeOf<ReadonlyArray<string> | undefined>()
  const options: F.FlagOptions<string> = { env: 'A', complete: (prefix) => [prefix] }
  F.flag('a', F.string, options)
  F.toggle('a', { env: ['A', 'B'] })
  F.argument('A', F.string, { env: false, complete: (prefix) => [prefix.trim()] })
  expectTypeOf(['a', 'b'].map(F.prefixed)).toBeArray()
  expectTypeOf([{ a: F.toggle('a') }].map(F.oneOf)).toBeArray()
  expectTypeOf([{ a: F.command(F.toggle('a')) }].map(F.commands)).toBeArray()
  // @ts-expect-error a toggle has no values to complete
  F.toggle('a', { complete: () => [] })
}

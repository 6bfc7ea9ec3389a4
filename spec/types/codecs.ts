// This file is only compiled.
import { expectTypeOf } from 'expect-type'
import * as z from 'zod'
import * as F from 'flag-codec'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'

declare function valueOf<A>(codec: F.ValueCodec<A>): A

const mount = F.fields({ type: F.literal('bind', 'volume'), src: F.path, ro: F.boolean }, { optional: ['ro'] })
expectTypeOf(valueOf(mount)).toEqualTypeOf<{
  readonly type: 'bind' | 'volume'
  readonly src: string
  readonly ro?: boolean
}>()
expectTypeOf(valueOf(F.fields({ n: F.int }))).toEqualTypeOf<{ readonly n: number }>()
expectTypeOf<F.TypeOf<typeof inline>>().toEqualTypeOf<{ readonly n: number }>()
export const inline = F.flag('x', F.fields({ n: F.int }), { default: { n: 1 } })
// @ts-expect-error: there is no such key
F.fields({ n: F.int }, { optional: ['m'] })

expectTypeOf(valueOf(F.named({ low: 1, high: 9 }))).toEqualTypeOf<1 | 9>()
expectTypeOf(valueOf(F.address)).toEqualTypeOf<F.Address>()
expectTypeOf(valueOf({ ...F.file('.json'), examples: ['a.json'] })).toEqualTypeOf<string>()

const isEven = (n: number) => n % 2 === 0
const isSmall = (n: number): n is 1 | 2 => n === 1 || n === 2
expectTypeOf(valueOf(F.refineCodec(isEven, 'even')(F.int))).toEqualTypeOf<number>()
expectTypeOf(valueOf(F.refineCodec(isEven, 'even')(F.named({ a: 1, b: 2 })))).toEqualTypeOf<1 | 2>()
expectTypeOf(valueOf(F.refineCodec(isSmall, 'small')(F.int))).toEqualTypeOf<1 | 2>()

const even = F.pipe(
  F.int,
  F.refineCodec((n) => n % 2 === 0, 'even'),
)
expectTypeOf(valueOf(even)).toEqualTypeOf<number>()
expectTypeOf(valueOf(F.refineCodec(isSmall, 'small')(F.named({ a: 1, b: 2, c: 3 })))).toEqualTypeOf<1 | 2>()

const letters = F.literal('a', 'b', 'c')
const narrowed = F.pipe(
  letters,
  F.refineCodec((word): word is 'a' | 'b' => word !== 'c', 'a or b'),
)
expectTypeOf(valueOf(narrowed)).toEqualTypeOf<'a' | 'b'>()
// @ts-expect-error: the test is for numbers
F.refineCodec(isEven, 'even')(F.string)

const set = F.pipe(
  F.list(F.string),
  F.imapCodec(
    (items) => new Set(items),
    (items) => [...items],
  ),
)
expectTypeOf(valueOf(set)).toEqualTypeOf<Set<string>>()

expectTypeOf(valueOf(F.composeCodec(C.literal(32, 64))(F.int))).toEqualTypeOf<32 | 64>()
expectTypeOf(valueOf(F.pipe(F.number, F.composeCodec(t.Int)))).toEqualTypeOf<t.Int>()
expectTypeOf(valueOf(F.pipe(F.string, F.composeCodec(NumberFromString)))).toEqualTypeOf<number>()
// @ts-expect-error: it writes text, which int cannot
F.composeCodec(NumberFromString)(F.int)

expectTypeOf(valueOf(F.json(t.type({ a: t.number })))).toEqualTypeOf<{ a: number }>()
expectTypeOf(valueOf(F.json(C.struct({ a: C.number })))).toEqualTypeOf<{ a: number }>()

enum Level {
  Low = 'low',
  High = 'high',
}
enum Rank {
  A,
  B,
}
const enums = F.struct({
  level: F.flag('level', F.literal(...Object.values(Level))),
  rank: F.flag('rank', F.named(Rank)),
})
export const read: F.Schema<{ level: Level; rank: Rank }> = enums
F.unparse(enums, { level: Level.High, rank: Rank.B })
// @ts-expect-error a word is no member of the enum
F.unparse(enums, { level: 'high', rank: Rank.B })
expectTypeOf(F.json(z.object({ n: z.number().default(1) }))).toEqualTypeOf<F.ValueCodec<{ n: number }>>()
expectTypeOf(F.fromStandardSchema(z.coerce.number())).toEqualTypeOf<F.ValueCodec<number>>()
// @ts-expect-error a date has no plain way back to text
F.fromStandardSchema(z.coerce.date())

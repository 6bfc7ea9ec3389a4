// fp-ts's generic helpers on schemas. types.spec.ts compiles this file, and instances.spec.ts runs it.
import { expectTypeOf } from 'expect-type'
import * as F from 'flag-codec'
import { apS, sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import { bindTo } from 'fp-ts/lib/Functor.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RR from 'fp-ts/lib/ReadonlyRecord.js'

const jobs = F.flag('jobs', F.int)
const force = F.toggle('force')

export const bound = F.pipe(jobs, bindTo(F.Functor)('jobs'), apS(F.Apply)('force', force))
expectTypeOf<F.TypeOf<typeof bound>>().toEqualTypeOf<{ readonly jobs: number; readonly force: boolean }>()

export const fromNothing = F.pipe(F.Applicative.of({}), apS(F.Apply)('jobs', jobs))
expectTypeOf<F.TypeOf<typeof fromNothing>>().toEqualTypeOf<{ readonly jobs: number }>()

export const record = sequenceS(F.Apply)({ jobs, force })
expectTypeOf<F.TypeOf<typeof record>>().toEqualTypeOf<{ jobs: number; force: boolean }>()

export const pair = sequenceT(F.Apply)(jobs, force)
expectTypeOf<F.TypeOf<typeof pair>>().toEqualTypeOf<[number, boolean]>()

export const array = RA.traverse(F.Applicative)((name: string) => F.toggle(name))(['force', 'quiet'])
expectTypeOf<F.TypeOf<typeof array>>().toEqualTypeOf<ReadonlyArray<boolean>>()

export const byName = RR.traverseWithIndex(F.Applicative)((name, size: number) =>
  F.flag(name, F.int, { default: size }),
)({ jobs: 1, depth: 9 })
expectTypeOf<F.TypeOf<typeof byName>['depth']>().toEqualTypeOf<number>()

// @ts-expect-error: the instances lose the way back
export const unparsed = () => F.unparse(record, { jobs: 1, force: true })

// Sampling and shrinking without promises. fast-check 5 has neither, and `checkLaws` and `snapshot` are synchronous.
import * as fc from 'fast-check'

type RandomSource = ConstructorParameters<typeof fc.Random>[0]

/** A counter whose bits are mixed, as in SplitMix. Early releases of fast-check 4 call `unsafeNext`, and later ones `next`. */
function randomSource(start: number): RandomSource {
  let count = start | 0
  const next = (): number => {
    count = (count + 0x9e3779b9) | 0
    const once = Math.imul(count ^ (count >>> 16), 0x85ebca6b)
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
    return twice ^ (twice >>> 16)
  }
  const source = { next, unsafeNext: next, clone: () => randomSource(count), getState: () => [count] }
  return source as RandomSource
}

/** The cases of one seed. As in fast-check, the early ones lean most to small values. */
function* casesOf<A>(arbitrary: fc.Arbitrary<A>, seed: number, count: number): Generator<fc.Value<A>> {
  const random = new fc.Random(randomSource(seed))
  for (let run = 1; run <= count; run++) yield arbitrary.generate(random, 2 + Math.floor(Math.log10(run)))
}

/** Some values of an arbitrary, the same ones each time. */
export const fixedSample = <A>(arbitrary: fc.Arbitrary<A>, count: number): Array<A> =>
  Array.from(casesOf(arbitrary, 0, count), ({ value }) => value)

/** A value on which a check throws. */
export interface Counterexample<A> {
  readonly value: A
  readonly thrown: unknown
}

/** The first case on which `check` throws, shrunk as far as it still does. */
export function counterexampleOf<A>(
  arbitrary: fc.Arbitrary<A>,
  check: (value: A) => void,
  { seed, numRuns }: { readonly seed: number; readonly numRuns: number },
): Counterexample<A> | undefined {
  function leastAmong(cases: Iterable<fc.Value<A>>): Counterexample<A> | undefined {
    for (const { value, context } of cases) {
      try {
        check(value)
      } catch (thrown) {
        return leastAmong(arbitrary.shrink(value, context)) ?? { value, thrown }
      }
    }
    return undefined
  }
  return leastAmong(casesOf(arbitrary, seed, numRuns))
}

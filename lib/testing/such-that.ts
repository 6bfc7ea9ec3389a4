import * as fc from 'fast-check'

const TRIES = 2000

/** As `filter`, which would search for ever; this gives up and says why. */
class SuchThat<A> extends fc.Arbitrary<A> {
  constructor(
    private readonly source: fc.Arbitrary<A>,
    private readonly keep: (value: A) => boolean,
    private readonly failure: string,
  ) {
    super()
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
    for (let tries = 0; tries < TRIES; tries++) {
      const made = this.source.generate(random, bias)
      if (this.keep(made.value)) return made
    }
    throw new Error(`${this.failure} in ${TRIES} tries. Pass { values: { name: arbitrary } } with words that fit.`)
  }

  canShrinkWithoutContext(value: unknown): value is A {
    return this.source.canShrinkWithoutContext(value) && this.keep(value)
  }

  shrink(value: A, context: unknown): fc.Stream<fc.Value<A>> {
    return this.source.shrink(value, context).filter((made) => this.keep(made.value))
  }
}

export const suchThat = <A>(source: fc.Arbitrary<A>, keep: (value: A) => boolean, failure: string): fc.Arbitrary<A> =>
  new SuchThat(source, keep, failure)

/** Gives a number below `count`. */
export type Pick = (count: number) => number

/** Random decisions for ordinary code. They shrink to all zeros, so the first option should be the plainest. */
export const tape: fc.Arbitrary<ReadonlyArray<number>> = fc.array(fc.noBias(fc.nat(5039)), {
  maxLength: 40,
  size: 'max',
})

export function picker(numbers: ReadonlyArray<number>): Pick {
  let drawn = -1
  return (count) => {
    drawn++
    return (numbers[drawn % numbers.length] ?? 0) % count
  }
}

export const oneOf = <A>(pick: Pick, options: ReadonlyArray<A>): A => options[pick(options.length)] as A

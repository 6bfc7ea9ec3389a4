// Drawing one test case. Its parts share a few tendencies, so that a case often has many flags at once, many edges at
// once, or one value in many places. Drawn apart, such meetings would be too rare for 100 cases.
import * as fc from 'fast-check'
import type { Word } from '../words/word'
import { happens, weighted, type Choose, type Weighted } from './decisions'
import { lazyMap } from './lazy'
import { fixedSample } from './seeded'

/** What holds throughout one case. The numbers are probabilities. */
interface Tendencies {
  /** That something optional is given. */
  readonly presence: number
  /** That a toggle is changed. It is nearer a half, since a bug is as likely to need one off as on. */
  readonly toggles: number
  /** That a value is an edge, and not an ordinary one. */
  readonly edges: number
  /** That a value repeats an earlier one. */
  readonly repeats: number
  /** The end that most edges of the case are at, if they share one: zero and empty, or the top of each range. */
  readonly extreme: 'least' | 'greatest' | undefined
}

/** What is asked of the words of one flag, down to their parts. */
export interface Demands {
  /** No number is further from zero, unless its codec leaves no other. */
  readonly largest?: number | undefined
  /** Each path of a file is one that a file can have. */
  readonly needsFiles?: boolean
  /** The kinds of text that the flag's name hints at. */
  readonly hinted?: Draw<string> | undefined
}

/** The state of drawing one case. */
export interface Drawing extends Tendencies, Demands {
  readonly choose: Choose
  /** What fast-check's own arbitraries draw from. */
  readonly random: fc.Random
  readonly bias: number | undefined
  /** The words so far that a later value may repeat, each with the set of words that it was drawn from. */
  readonly earlier: Array<{ readonly word: Word; readonly set: unknown }>
}

/** Makes a random value. All its randomness comes from the drawing, so fast-check can replay it. */
export type Draw<A> = (drawing: Drawing) => A

// prettier-ignore
const tendenciesOf = (choose: Choose): Tendencies => ({
  presence: weighted(choose, [[5, 0], [2, 0.3], [75, 0.72], [18, 0.95]]),
  toggles: weighted(choose, [[72, 0.5], [28, 0.9]]),
  edges: weighted(choose, [[13, 0.1], [87, 0.87]]),
  repeats: weighted(choose, [[72, 0.02], [10, 0.4], [18, 0.9]]),
  extreme: weighted<Tendencies['extreme']>(choose, [[75, undefined], [12, 'least'], [13, 'greatest']]),
})

/** Any of the draws, by their weights. */
export const mixOf =
  <A>(draws: Weighted<Draw<A>>): Draw<A> =>
  (drawing) =>
    weighted(drawing.choose, draws)(drawing)

/** An edge, as often as the case tends to them. */
export const ordinaryOrEdge =
  <A>(ordinary: Draw<A>, edge: Draw<A>): Draw<A> =>
  (drawing) =>
    happens(drawing.choose, drawing.edges) ? edge(drawing) : ordinary(drawing)

/** An edge, which is mostly the extreme of the case if that has one. */
export const withExtremes =
  <A>(edge: Draw<A>, extremes: { readonly least: Draw<A>; readonly greatest: Draw<A> }): Draw<A> =>
  (drawing) =>
    drawing.extreme !== undefined && happens(drawing.choose, 0.85) ? extremes[drawing.extreme](drawing) : edge(drawing)

/** Gives as little as it can, with ordinary values. */
export const sparsely =
  <A>(draw: Draw<A>): Draw<A> =>
  (drawing) =>
    draw({ ...drawing, presence: 0, edges: 0, repeats: 0 })

const MOST_TRIES = 2000

/** After these, the tendencies of the case may be what stands in the way. */
const TRIES_WITH_SAME_TENDENCIES = 4

/** Draws until a value passes. Unlike fast-check's `filter`, it gives up and says why. */
export function suchThat<A>(draw: Draw<A>, passes: (value: A) => boolean, failure: string): Draw<A> {
  return (drawing) => {
    const wordsBefore = drawing.earlier.length
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const value = draw(tries < TRIES_WITH_SAME_TENDENCIES ? drawing : { ...drawing, ...tendenciesOf(drawing.choose) })
      if (passes(value)) return value
      drawing.earlier.length = wordsBefore
    }
    throw new Error(`${failure} in ${MOST_TRIES} tries. Pass { values: { name: arbitrary } } with words that fit.`)
  }
}

/** Two codecs may disagree on which of two words is simpler, so shrinking needs an end of its own. */
const MOST_SHRINKS = 2000

class Drawn<A> extends fc.Arbitrary<A> {
  constructor(
    private readonly draw: Draw<A>,
    private readonly simpler: (value: A) => Iterable<A>,
  ) {
    super()
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
    const choose: Choose = (count) => random.nextInt(0, count - 1)
    return new fc.Value(this.draw({ choose, random, bias, earlier: [], ...tendenciesOf(choose) }), 0)
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- fast-check asks for a type guard
  canShrinkWithoutContext(value: unknown): value is A {
    return false
  }

  /** The context of a value is the number of shrinks that led to it. */
  shrink(value: A, context: unknown): fc.Stream<fc.Value<A>> {
    const shrinks = context as number
    const simpler = lazyMap(shrinks < MOST_SHRINKS ? this.simpler(value) : [], (one) => new fc.Value(one, shrinks + 1))
    // fast-check 4 needs a stream of its own. 5 has none, and takes a generator.
    const { stream }: Partial<typeof fc> = fc
    return stream?.(simpler) ?? (simpler as Iterable<fc.Value<A>> as fc.Stream<fc.Value<A>>)
  }
}

/** A fast-check arbitrary. `simpler` lists what a counterexample may shrink to, the simplest first. */
export const arbitraryOf = <A>(draw: Draw<A>, simpler: (value: A) => Iterable<A>): fc.Arbitrary<A> =>
  new Drawn(draw, simpler)

/** Some values of a draw, the same ones each time. */
export const sampleOf = <A>(draw: Draw<A>, count: number): Array<A> => fixedSample(new Drawn(draw, () => []), count)

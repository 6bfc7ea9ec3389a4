// Random decisions for ordinary code.

/** Gives a whole number below `count`. A counterexample shrinks toward 0, so the first option should be the plainest. */
export type Choose = (count: number) => number

/** Options, each after its share of the draws. */
export type Weighted<A> = ReadonlyArray<readonly [weight: number, option: A]>

const STEPS = 10_000

/** Any of the options, all equally likely. */
export const pickFrom = <A>(choose: Choose, options: ReadonlyArray<A>): A => options[choose(options.length)] as A

/** True with this probability. */
export const happens = (choose: Choose, probability: number): boolean => choose(STEPS) < probability * STEPS

/** A whole number from `min` to `max`, both included. */
export const numberIn = (choose: Choose, min: number, max: number): number => min + choose(max - min + 1)

/** Any of the options, by their weights. */
export function weighted<A>(choose: Choose, options: Weighted<A>): A {
  const total = options.reduce((sum, [weight]) => sum + weight, 0)
  let rest = (total * choose(STEPS * STEPS)) / (STEPS * STEPS)
  for (const [weight, option] of options) {
    if (rest < weight) return option
    rest -= weight
  }
  return options.at(-1)?.[1] as A
}

/** Makes its decisions by these numbers, over and over. With none, it always takes the first option. */
export function chooseBy(numbers: ReadonlyArray<number>): Choose {
  let used = -1
  return (count) => {
    used++
    return (numbers[used % numbers.length] ?? 0) % count
  }
}

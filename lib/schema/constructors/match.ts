import { isObject } from '../../base/data'
import type { Tagged } from '../tree'

type Cases<T extends Tagged> = {
  readonly [K in T['_tag']]: (value: Extract<T, { readonly _tag: K }>['value']) => unknown
}
type Handlers = Readonly<Record<string, (value: never) => unknown>>
type Handled<H extends Handlers> = {
  [K in keyof H]: { readonly _tag: K; readonly value: H[K] extends (value: infer A) => unknown ? A : never }
}[keyof H]
type Result<H extends Handlers> = ReturnType<H[keyof H]>
type Outcome<H> = H[keyof H] extends (value: never) => infer R ? R : never

/**
 * Calls the case named by the `_tag` of a `oneOf` or `commands` result with its `value`. Every case is needed.
 *
 * @example
 * const size = F.oneOf({ exact: F.flag('size', F.int), named: F.flag('preset', F.string) })
 * const label = (chosen: F.TypeOf<typeof size>) => F.match(chosen, { exact: (n) => n.toFixed(), named: (name) => name })
 */
export function match<T extends Tagged, H extends Cases<T>>(tagged: T, cases: H & Cases<T>): Outcome<H>
/** The same with the value last, for `pipe`. */
export function match<T extends Tagged = never, H extends Cases<T> & Handlers = Cases<T> & Handlers>(
  cases: H & Cases<T>,
): (tagged: [T] extends [never] ? Handled<H> : T) => Result<H>
export function match(first: unknown, cases?: unknown): unknown {
  const call = ({ _tag, value }: Tagged, handlers: Handlers): unknown => handlers[_tag]?.(value as never)
  if (isObject(cases)) return call(first as Tagged, cases as Handlers)
  return (tagged: Tagged) => call(tagged, first as Handlers)
}

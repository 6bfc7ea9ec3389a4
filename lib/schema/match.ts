type Tagged = { readonly _tag: string; readonly value: unknown }
type Cases<T extends Tagged> = {
  readonly [K in T['_tag']]: (value: Extract<T, { readonly _tag: K }>['value']) => unknown
}
type Handlers = Readonly<Record<string, (value: never) => unknown>>
type Handled<H extends Handlers> = {
  [K in keyof H]: { readonly _tag: K; readonly value: H[K] extends (value: infer A) => unknown ? A : never }
}[keyof H]
type Result<H extends Handlers> = ReturnType<H[keyof H]>

/** Calls the case named by the `_tag` of a `oneOf` or `commands` result with its `value`. Every case is needed. */
export function match<T extends Tagged = never, H extends Cases<T> & Handlers = Cases<T> & Handlers>(
  cases: H & Cases<T>,
): (tagged: [T] extends [never] ? Handled<H> : T) => Result<H> {
  return (tagged) => {
    const { _tag, value } = tagged as Tagged
    return (cases as Handlers)[_tag]?.(value as never) as Result<H>
  }
}

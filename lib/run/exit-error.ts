import { isObject } from '../base/data'

const BRAND = /* @__PURE__ */ Symbol.for('flag-codec.ExitError')

/**
 * An expected failure. Thrown or in a `Left`, it prints `error:` and its message, with no stack, and gives its exit code.
 *
 * @example
 * const run = F.runner(F.argument('APP', F.string), (name) => {
 *   throw new F.ExitError(`there is no app ${name}`, { exitCode: 3 })
 * })
 */
export class ExitError extends Error {
  override readonly name: string = 'ExitError'
  /** It is 1 unless you set it. */
  readonly exitCode: number

  constructor(message: string, options: { readonly exitCode?: number; readonly cause?: unknown } = {}) {
    super(message, options)
    this.exitCode = options.exitCode ?? 1
    Object.defineProperty(this, BRAND, { value: true })
  }
}

/** It may come from another copy of this package. */
export const isExitError = (value: unknown): value is ExitError => isObject(value) && BRAND in value

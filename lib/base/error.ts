/** A faulty definition. It is thrown where the schema is built, never while parsing. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError'

  /** A program may load this package twice, as ESM and as CommonJS, and each copy knows the errors of the other. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SchemaError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return value instanceof Error && value.name === 'SchemaError' && Symbol.for('flag-codec') in value
  }

  constructor(message?: string, options?: { readonly cause?: unknown }) {
    super(message, options)
    Object.defineProperty(this, Symbol.for('flag-codec'), { value: true })
  }
}

/** The system's code for an error, such as `ENOENT`. */
export const codeOf = (thrown: unknown): string => String((thrown as { readonly code?: string } | undefined)?.code)

/** Undefined if `make` throws. */
export function quietly<A>(make: () => A): A | undefined {
  try {
    return make()
  } catch {
    return undefined
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message : thrown)
  } catch {
    return 'an unprintable value was thrown'
  }
}

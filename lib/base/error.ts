/** A faulty definition. It is thrown where the schema is built, never while parsing. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError'
}

/** Undefined if `make` throws. */
export function quietly<A>(make: () => A): A | undefined {
  try {
    return make()
  } catch {
    return undefined
  }
}

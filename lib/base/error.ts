/** A faulty definition. It is thrown where the schema is built, never while parsing. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError'
}

import { isObject, isPlain } from './data'

/** What an instance shows of its private state. */
function content(value: object): unknown {
  if (value instanceof Map || value instanceof Set) return [...value]
  if (value instanceof Date) return value.getTime()
  const shows = value as { toString(): string; toJSON?: () => unknown }
  return shows.toString === Object.prototype.toString ? shows.toJSON?.() : String(shows)
}

function compare(a: unknown, b: unknown, open: Map<object, object>): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return false
  if (open.get(a) === b) return true
  open.set(a, b)
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => compare(item, b[at], open))
  if (!isPlain(a) || !isPlain(b)) {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || !compare(content(a), content(b), open)) return false
  }
  const keys = new Set([...Object.keys(a), ...Object.keys(b)])
  const own = (record: object, key: string): unknown =>
    Object.hasOwn(record, key) ? Reflect.get(record, key) : undefined
  return [...keys].every((key) => compare(own(a, key), own(b, key), open))
}

/** Structural equality. A missing property equals an undefined one. */
export const equal = (a: unknown, b: unknown): boolean => compare(a, b, new Map())

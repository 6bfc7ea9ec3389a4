// Copying the values that a schema holds (defaults, constants, implicit values), so that no caller shares one.

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** The items in their order, each once. */
export const unique = <A>(items: Iterable<A>): Array<A> => [...new Set(items)]

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Sets an own property, even one named `__proto__`. */
export function put(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

function clone(value: unknown, seen: Map<object, object>): unknown {
  if (!isObject(value)) return value
  if (seen.has(value)) return seen.get(value)
  const keep = <T extends object>(made: T): T => {
    seen.set(value, made)
    return made
  }
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === Date.prototype) return new Date(value as Date)
  if (prototype === URL.prototype) return new URL((value as URL).href)
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value)
  if (prototype === Set.prototype) {
    const made = keep(new Set<unknown>())
    for (const item of value as Set<unknown>) made.add(clone(item, seen))
    return made
  }
  if (prototype === Map.prototype) {
    const made = keep(new Map<unknown, unknown>())
    for (const [key, item] of value as Map<unknown, unknown>) made.set(key, clone(item, seen))
    return made
  }
  if (!Array.isArray(value) && !isPlain(value)) return value
  const made = keep(Array.isArray(value) ? [] : (Object.create(prototype) as object))
  for (const key of Reflect.ownKeys(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) put(made, key, clone(Reflect.get(value, key), seen))
  }
  return made
}

/** A deep copy of plain data, dates, URLs, maps, sets and bytes. Instances of other classes cannot be copied. */
export const copy = <A>(value: A): A => (isObject(value) ? (clone(value, new Map()) as A) : value)

function freeze(value: unknown): void {
  if (!isObject(value) || Object.isFrozen(value) || !(Array.isArray(value) || isPlain(value))) return
  Object.values(Object.freeze(value)).forEach(freeze)
}

/** A frozen copy, which leaves the caller's own value free to change. */
export function frozenCopy<A>(value: A): A {
  if (!isObject(value)) return value
  const made = copy(value)
  freeze(made)
  return made
}

export const unchanged = <A>(value: A): A => value

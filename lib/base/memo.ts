/** Derives something from a frozen object at most once, and lets it go with that object. */
// @__NO_SIDE_EFFECTS__
export function memo<Key extends object, Value extends object>(derive: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    const earlier = known.get(key)
    if (earlier !== undefined) return earlier
    const value = derive(key)
    known.set(key, value)
    return value
  }
}

/** Makes something when it is first asked for. */
// @__NO_SIDE_EFFECTS__
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= make()
    return value
  }
}

/** Derives something from a frozen object at most once, and lets it go with that object. */
export function memo<Key extends object, Value extends object>(derive: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) known.set(key, (value = derive(key)))
    return value
  }
}

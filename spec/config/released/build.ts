// What the readers of all formats share.
import { duplicateKey, scalar, type Setting } from '../../../lib/sources/setting'

export const EMPTY: Setting = { kind: 'null', line: undefined }

/** Each value takes the line of its key. A key that stands twice is refused, since either could be meant. */
export function table(
  entries: ReadonlyArray<readonly [key: string, line: number, value: Setting]>,
  line: number,
): Setting {
  const seen = new Map<string, number>()
  for (const [key, at] of entries) {
    if (seen.has(key)) throw duplicateKey(key, seen.get(key), at)
    seen.set(key, at)
  }
  return { kind: 'table', entries: entries.map(([key, at, value]) => [key, { ...value, line: at }]), line }
}

/** A number as written, with the form it takes inside JSON. */
export const numeric = (text: string, value: number | bigint, line: number): Setting =>
  scalar(text, line, /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text) ? text : String(value))

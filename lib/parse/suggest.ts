/** Edits between two words, where swapping neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: Array<number> = []
  let last = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const replace = (last[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? Infinity) + 1 : Infinity
      row.push(Math.min(replace, swap, (last[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1))
    }
    older = last
    last = row
  }
  return last[b.length] ?? 0
}

const fold = (word: string): string => word.toLowerCase().replace(/(?<=.)[-_]/g, '')

/** The known word that was most likely meant: a near miss, or else one that starts with what was typed. */
export function suggest(typed: string, known: ReadonlyArray<string>): string | undefined {
  const word = fold(typed)
  if (word === '' || word.length > 100) return undefined
  const limit = word.length < 2 ? 0 : word.length < 6 ? 1 : 2
  let best: string | undefined
  let least = Infinity
  for (const candidate of known) {
    const other = fold(candidate)
    const reachable = Math.abs(other.length - word.length) <= limit
    const edits = reachable ? distance(word, other) : Infinity
    const near = edits <= limit && edits < Math.min(word.length, other.length) - 1
    const score = edits === 0 || near ? edits : word.length > 1 && other.startsWith(word) ? limit + 1 : Infinity
    if (score < least) [best, least] = [candidate, score]
  }
  return best
}

export const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? '' : `; did you mean ${suggestion}?`

/** Hints cost a search each, and a report shows only the first few problems. */
export const wantsHints = (problems: ReadonlyArray<unknown>): boolean => problems.length < 20

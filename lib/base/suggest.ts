// Finding the known word that a typed one was meant to be.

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

function editsAllowed({ length }: string): number {
  if (length < 2) return 0
  return length < 6 ? 1 : 2
}

/** How unlike `other` a typed word is: few edits are best, then being its start. */
function unlikeness(word: string, other: string): number {
  const limit = editsAllowed(word)
  const edits = Math.abs(other.length - word.length) <= limit ? distance(word, other) : Infinity
  const near = edits <= limit && edits < Math.min(word.length, other.length) - 1
  if (edits === 0 || near) return edits
  return word.length > 1 && other.startsWith(word) ? limit + 1 : Infinity
}

/** The known word that was most likely meant: a near miss, or else one that starts with what was typed. */
export function suggest(typed: string, known: ReadonlyArray<string>): string | undefined {
  const word = fold(typed)
  if (word === '' || word.length > 100) return undefined
  const scores = known.map((candidate) => unlikeness(word, fold(candidate)))
  const least = scores.reduce((a, b) => Math.min(a, b), Infinity)
  return least === Infinity ? undefined : known[scores.indexOf(least)]
}

/** The end of a message, or nothing. */
export const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? '' : `; did you mean ${suggestion}?`

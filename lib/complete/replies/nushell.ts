// Nushell gives a completer the spans of its syntax tree: quotes are still on, and `(a b)` comes as four of them.

const OPENS = /^(?:[([]|\$["'])$/
const CLOSES = /^[)\]"']$/
const QUOTATION = /r(#+)'(.*?)'\1|"((?:\\.|[^"])*)"?|'([^']*)'?|`([^`]*)`?/gs

/** The spans do not show spaces, so this goes by what cannot be a word of its own. */
function continues(word: string, span: string): boolean {
  const needsMore = word === '...' || word === '$env' || word === '$nu'
  return needsMore || (/[=,:/]$/.test(word) && span.startsWith('('))
}

function joinSpans(spans: ReadonlyArray<string>): Array<string> {
  const words: Array<string> = []
  let depth = 0
  for (const span of spans) {
    const joins = depth > 0 || continues(words.at(-1) ?? '', span)
    const start = joins ? words.pop() : undefined
    words.push(start === undefined ? span : `${start} ${span}`)
    if (OPENS.test(span.trim())) depth += 1
    else if (depth > 0 && CLOSES.test(span.trim())) depth -= 1
  }
  return words
}

const unquote = (word: string): string =>
  word.replace(
    QUOTATION,
    (_all, _hashes, raw?: string, double?: string, single?: string, backtick?: string) =>
      double?.replace(/\\(["\\])/g, '$1') ?? raw ?? single ?? backtick ?? '',
  )

/** The words in the query `nushell SPAN...`. */
export function nushellWords(spans: ReadonlyArray<string>): Array<string> {
  const words = [...joinSpans(spans.slice(0, -1)), spans.at(-1) ?? '']
  return words.map(unquote)
}

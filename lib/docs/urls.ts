// Finding the URLs in plain prose.

/** A stretch of prose. A URL has the `target` that it should link to. */
export interface Span {
  readonly text: string
  readonly target?: string
}

let patterns: { candidate: RegExp; linkable: RegExp } | undefined

function makePatterns(): { candidate: RegExp; linkable: RegExp } {
  const scheme = '(?:https?|ftp)://'
  // Not the tail of a longer name, such as `git+https://` or `/srv/www.old`.
  const start = `(?<![\\w+])(?:${scheme}|mailto:|(?<![-./\\\\@])www\\.)`
  const nextInList = `[,;|]${scheme}`
  // CJK prose follows a URL with no space.
  const runOn = '(?<=[a-z\\d])[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}]'
  const character = '[!#-=?-_a-~…\\p{L}\\p{M}\\p{N}]'
  const host = '[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_.-]*'
  const site = `(?:${scheme}(?:[\\w.:%-]+@)?|www\\.)${host}(?::\\d+)?(?:[/?#]|$)`
  return {
    candidate: new RegExp(`${start}(?:(?!${nextInList}|${runOn})${character})+`, 'giu'),
    linkable: new RegExp(`^(?:${site}|mailto:[\\w.+-]+@${host}(?:\\?|$))`, 'iu'),
  }
}

// A pattern for URLs, such as `https://example.com/<id>`, leads nowhere.
const PLACEHOLDER = /[<{}\\…]|\$[A-Z]|\*$/

/** Leaves out what belongs to the sentence: a bracket that was opened before the URL, and closing punctuation. */
function withoutPunctuation(candidate: string): string {
  let depth = 0
  let end = 0
  for (const [at, char] of candidate.split('').entries()) {
    if ('(['.includes(char)) depth++
    if (')]'.includes(char)) depth--
    if (depth < 0) break
    if (!".,:;!?'([".includes(char)) end = at + 1
  }
  return candidate.slice(0, end)
}

/** Cuts a line into its URLs (`http`, `https`, `ftp`, `mailto` and `www.`) and the text around them. */
export function spansOf(line: string): Array<Span> {
  patterns ??= makePatterns()
  const { candidate, linkable } = patterns
  const spans: Array<Span> = []
  let position = 0
  for (let match = candidate.exec(line); match !== null; match = candidate.exec(line)) {
    const url = withoutPunctuation(match[0])
    const end = match.index + url.length
    // What was left out may hold another URL.
    candidate.lastIndex = end
    if (PLACEHOLDER.test(url) || !linkable.test(url)) continue
    const target = /^www\./i.test(url) ? `http://${url}` : url
    spans.push({ text: line.slice(position, match.index) }, { text: url, target })
    position = end
  }
  return [...spans, { text: line.slice(position) }]
}

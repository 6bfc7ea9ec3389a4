// Words that a regular expression is likely to match. The caller keeps those that it does.
import { unique } from '../../base/data'

const PRINTABLE = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)).join('')
const CHARACTERS = unique(`abcdefghijklmnopqrstuvwxyz1234567890${PRINTABLE}\u00e9\u0436\u65e5`)

const TOKEN =
  /\((?:\?(?:<[=!]|<[^>]*>|[=!]|[a-z-]*:))?|\[(?:\\.|[^\]])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-f]{4}|x[\da-f]{2}|.)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gisu

const MOST_REPEATS = 64

/** How often a quantifier repeats in the least word, and in the fullest. */
function repeatsOf(token: string | undefined): readonly [least: number, fullest: number] | undefined {
  if (token === undefined || !/^(?:[*+?]|\{\d)/.test(token)) return undefined
  if (token.startsWith('?')) return [0, 1]
  const [, least = token.startsWith('+') ? '1' : '0', open = token.startsWith('{') ? '' : ',', most = ''] =
    /^\{(\d+)(,?)(\d*)/.exec(token) ?? []
  if (open === '') return [Number(least), Number(least)]
  const fullest = most === '' || Number(most) > MOST_REPEATS ? Number(least) + 2 : Number(most)
  return [Number(least), fullest]
}

/** Takes the alternative and the character at `choice`, where there are so many. */
function sample(regex: RegExp, choice: number, fullest: boolean): string {
  const tokens = Array.from(regex.source.matchAll(TOKEN), ([token]) => token)
  const pick = (options: ReadonlyArray<string>): string => options[choice % options.length] ?? ''

  const atom = (token: string): string => {
    if (token.startsWith('(')) {
      const inner = alternatives()
      return /^\(\?<?[=!]/.test(token) ? '' : inner
    }
    if (/^(?:[$^]|\\[b1-9])$/i.test(token)) return ''
    if (!/^[.[\\]/.test(token)) return token
    const single = new RegExp(`^${token}$`, regex.flags)
    return pick(CHARACTERS.filter((character) => single.test(character)))
  }

  const alternatives = (): string => {
    const done: Array<string> = []
    let text = ''
    for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
      if (token === '|') {
        done.push(text)
        text = ''
        continue
      }
      const piece = atom(token)
      const repeats = repeatsOf(tokens[0])
      if (repeats !== undefined) tokens.shift()
      text += piece.repeat(repeats?.[fullest ? 1 : 0] ?? 1)
    }
    return pick([...done, text])
  }

  return alternatives()
}

export const patternSamples = (regex: RegExp): Array<string> => [
  sample(regex, 0, true),
  sample(regex, 1, true),
  sample(regex, 0, false),
  sample(regex, 2, false),
  sample(regex, 3, false),
]

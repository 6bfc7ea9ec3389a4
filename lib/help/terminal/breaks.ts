// Where a line may break: at spaces, and within scripts that use none, but never inside a URL or a path.
import { once } from '../../base/memo'
import { glyphs, type Glyph } from './measure'

// Thai, Lao, Myanmar and Khmer. The other scripts without spaces are two cells wide.
const NARROW_UNSPACED = /^[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/

const patterns = once(() => {
  // The punctuation of CJK prose, which ends an address as a space would.
  const stop = '、。，；：！？（）「」『』【】'
  const slash = '[/\\\\]'
  const root = `(?:\\b[a-z][a-z\\d+]{0,15}://|\\b[a-z]:${slash}|[~.]${slash}|(?<![^!-~ ${stop}])(?<!\\w)${slash})`
  const withExtension = `[^${stop}]*\\.\\w+`
  // Prose may follow with no space, so a last part that starts in ASCII ends with it.
  const lastPart = `(?:${withExtension}|[!-~]+|[^${stop}]*)`
  const quoted = `"\\.?${root}[^"]*"`
  const rooted = `${root}(?:[^${stop}]*${slash})?${lastPart}`
  const relative = `^[^${stop}/\\\\]{1,12}${slash}${withExtension}(?![^${stop}]*${slash})`
  return {
    word: new RegExp(`(?<=^| )(?:${quoted}|[^ ])*`, 'gi'),
    address: new RegExp(`(${quoted}|${rooted}|${relative})`, 'i'),
  }
})

/** The parts between single spaces, so a run of spaces gives empty ones. A path in double quotes is one word. */
export function splitAtSpaces(text: string): Array<string> {
  if (!text.includes('"')) return text.split(' ')
  return text.match(patterns().word) ?? []
}

const isWholeWord = ([text, width]: Glyph): boolean => width === 2 || NARROW_UNSPACED.test(text)

/** The smallest parts that a word may be broken into. A word with no CJK or the like is one part. */
export function partsOf(word: string): Array<string> {
  const parts: Array<string> = []
  let joinsLast = false
  for (const [at, span] of word.split(patterns().address).entries()) {
    const isAddress = at % 2 === 1
    const units: Array<Glyph> = isAddress ? [[span, 0]] : glyphs(span)
    for (const unit of units) {
      const alone = !isAddress && isWholeWord(unit)
      if (joinsLast && !alone) parts[parts.length - 1] += unit[0]
      else parts.push(unit[0])
      joinsLast = !alone
    }
  }
  return parts
}

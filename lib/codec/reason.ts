// Why a codec refused a value, as a person would write it.
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { unique } from '../base/data'
import { clip, quoted, shown, word } from '../base/display'
import { isText } from '../base/type-checks'
import { anyOf, type AnyCodec, type ValuePart } from './codec'
import { flawsOf, MOST_FLAWS, type Flaw } from './flaws'
import { exampleOf, knownWords } from './shapes'

/** Such as `item 2 of "1,,2"`, or in a config file, `the key src of item 2`. */
function nameOf([part, ...outer]: ReadonlyArray<ValuePart>): string {
  const whole = part?.whole === undefined ? outer.length > 0 && nameOf(outer) : quoted(part.whole)
  return whole === false ? (part?.name ?? '') : `${part?.name} of ${whole}`
}

/** Such as `"x" in "b=x"`. */
function partText(parts: ReadonlyArray<ValuePart>): string {
  const { text, whole } = parts[0] ?? {}
  if (text === undefined || text === '') return nameOf(parts)
  return `${quoted(text)} in ${whole === undefined ? nameOf(parts) : quoted(whole)}`
}

/** Such as `servers[0].port`. */
function pathText(path: Flaw['path']): string {
  const step = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`
    return new RegExp('^[\\p{L}_$][\\p{L}\\d_$-]*$', 'u').test(key) ? `.${key}` : `[${quoted(key)}]`
  }
  return clip(path.map(step).join('').replace(/^\./, ''), 100)
}

/** What a flaw is about, or nothing if that is the whole value. */
function subjectOf({ parts, path, actual }: Flaw): string {
  if (path.length === 0) return parts.length === 0 ? '' : partText(parts)
  const place = pathText(path) + (parts.length === 0 ? '' : ` in ${nameOf(parts)}`)
  if (isText(actual)) return `${quoted(actual)} at ${place}`
  const isScalar = actual === null || ['number', 'bigint', 'boolean'].includes(typeof actual)
  return isScalar ? `${String(actual)} at ${place}` : place
}

function sentenceOf(flaw: Flaw): string {
  const { parts, path, actual, expected, messages, complaint } = flaw
  const subject = subjectOf(flaw)
  const said = [...(expected.length > 0 ? [`expected ${anyOf(expected)}`] : []), ...messages].join('; or else ')
  if (subject === '') return said
  if (path.length === 0 && parts[0]?.text === '') return `${subject} is empty; ${said}`
  if (complaint !== undefined) return `${subject} ${complaint}`
  if (messages.length > 0) {
    const followsSubject = /^(?:must|should|cannot|can't|is|has|does) /.test(said)
    return `${subject}${followsSubject ? '' : ' is not valid:'} ${said}`
  }
  return path.length > 0 && actual === undefined
    ? `${subject} is missing; ${said}`
    : `${subject} is not ${anyOf(expected)}`
}

const flawsFor = (error: DecodeError, codec: AnyCodec | undefined): Array<Flaw> =>
  flawsOf(error, { parts: [], path: [], words: knownWords(codec ?? {}), example: exampleOf(codec ?? {}) })

const MOST_SHOWN = 4

/** An io-ts error tree as one readable line. Given the codec that failed, it ends with an example, if there is one. */
export function reasonOf(error: DecodeError, codec?: AnyCodec): string {
  const flaws = flawsFor(error, codec)
  const sentences = unique(flaws.slice(0, MOST_SHOWN).map(sentenceOf))
  const others = flaws.length < MOST_FLAWS ? flaws.length - MOST_SHOWN : 'many'
  if (flaws.length > MOST_SHOWN) sentences.push(`and ${others} more`)
  const example = flaws[0]?.example
  return shown(sentences.join('; '), 300) + (example === undefined ? '' : ` (for example, ${word(example)})`)
}

/** The piece of `text` that a codec refused, and the words that may have been meant in its place. */
export function refusedWord(
  error: DecodeError,
  codec: AnyCodec,
  text: string,
): readonly [typed: string, known: ReadonlyArray<string>] {
  const [first] = flawsFor(error, codec)
  if (first === undefined) return [text, []]
  const { parts, path, actual, words } = first
  if (path.length > 0) return [isText(actual) ? actual : '', words]
  return [parts.length === 0 ? text : (parts[0]?.text ?? ''), words]
}

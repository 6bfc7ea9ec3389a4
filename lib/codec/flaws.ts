// An io-ts error is a tree. This boils it down to a list of what is wrong, and where.
import type { Errors } from 'io-ts'
import type { DecodeError as Node } from 'io-ts/lib/DecodeError.js'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import { unique } from '../base/data'
import type { Detail, ValuePart } from './codec'
import { exampleOf, knownWords } from './shapes'

export interface FlawPlace {
  /** The parts that lead to it, the innermost first. */
  readonly parts: ReadonlyArray<ValuePart>
  /** The way on from there, into data such as JSON. */
  readonly path: ReadonlyArray<string | number>
  /** The words that may have been meant there. */
  readonly words: ReadonlyArray<string>
  readonly example: string | undefined
}

/** One thing that is wrong. Under a union, it has what each member said. */
export interface Flaw extends FlawPlace {
  readonly actual: unknown
  readonly expected: ReadonlyArray<string>
  readonly messages: ReadonlyArray<string>
  readonly complaint?: string | undefined
}

type Step = Node<string> & Detail

function stepsOf(error: DecodeError | Errors): Array<Step> {
  // From JavaScript, a classic io-ts Type may be given where a codec of words belongs.
  if (Array.isArray(error)) {
    return error.map(({ value, message, context }): Step => {
      return { _tag: 'Leaf', actual: value, error: message ?? context.at(-1)?.type.name ?? 'another value' }
    })
  }
  const found: Array<Step> = []
  const pending = [error]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next._tag === 'Of') found.push(next.value)
    else pending.push(next.right, next.left)
  }
  return found
}

// By io-ts's convention a leaf names what was expected, yet people also write whole clauses there.
const CLAUSE = /^(?:must|should|cannot|can't|is|has|does|not|invalid|unknown|too)\b/i

// io-ts names a literal by its values: `"a" | "b"`.
const LITERAL = /^(?:"[^"]*"|-?[\d.]+|true|false|null)$/

const DATA_TYPES: Readonly<Record<string, ReadonlyArray<string>>> = {
  string: ['a string'],
  number: ['a number'],
  boolean: ['true', 'false'],
  'Array<unknown>': ['an array'],
  'Record<string, unknown>': ['an object'],
}

function leafFlaw(step: Extract<Step, { _tag: 'Leaf' }>, place: FlawPlace): Flaw {
  const { actual, complaint } = step
  if (CLAUSE.test(step.error)) return { ...place, actual, expected: [], messages: [step.error] }
  const name = String(step.error).replace(/^expected /i, '')
  const pieces = name.split(' | ')
  const isLiteral = step.options === undefined && pieces.every((piece) => LITERAL.test(piece))
  const plain = Object.hasOwn(DATA_TYPES, name) ? DATA_TYPES[name] : undefined
  const expected = step.options ?? plain ?? (isLiteral ? pieces : [name])
  const texts = isLiteral ? pieces.filter((piece) => piece.startsWith('"')).map((piece) => piece.slice(1, -1)) : []
  return { ...place, words: [...place.words, ...texts], actual, expected, messages: [], complaint }
}

function intoPart(place: FlawPlace, part: ValuePart): FlawPlace {
  const example = exampleOf(part.codec) ?? place.example
  const words = knownWords(part.codec)
  // The only item of a list needs no pointing out.
  const isAll = part.text !== undefined && part.text === part.whole
  if (isAll) return { ...place, words: [...place.words, ...words], example }
  return { parts: [part, ...place.parts], path: [], words, example }
}

function flawsOfStep(step: Step, place: FlawPlace): Array<Flaw> {
  const intoData = (key: string | number): FlawPlace => ({ ...place, path: [...place.path, key], words: [] })
  switch (step._tag) {
    case 'Leaf':
      return [leafFlaw(step, place)]
    case 'Wrap':
      return [{ ...place, actual: undefined, expected: [], messages: [step.error], complaint: step.complaint }]
    case 'Key':
      return flawsOf(step.errors, step.part === undefined ? intoData(step.key) : intoPart(place, step.part))
    case 'Index':
      return flawsOf(step.errors, intoData(step.index))
    case 'Member':
    case 'Lazy':
      return flawsOf(step.errors, place)
  }
}

const isSamePlace = (one: FlawPlace, other: FlawPlace): boolean =>
  one.parts[0]?.text === other.parts[0]?.text && one.path.join() === other.path.join()

/** The members of a union that read furthest into the value are those that were meant. */
function amongMembers(members: ReadonlyArray<Array<Flaw>>, place: FlawPlace): Array<Flaw> {
  const progress = ([first]: ReadonlyArray<Flaw>): number => {
    if (first === undefined) return 0
    const isInside = first.parts.length > place.parts.length || first.path.length > place.path.length
    return isInside ? 3 : Number(first.complaint !== undefined) + 1
  }
  const furthest = Math.max(...members.map(progress))
  const meant = members.filter((member) => progress(member) === furthest)
  const firsts = meant.flatMap((member) => member.slice(0, 1))
  const [first] = firsts
  const canMerge = firsts.every((one) => first && one.complaint === undefined && isSamePlace(one, first))
  if (first === undefined || meant.length === 1 || !canMerge) {
    return meant.reduce((nearest, member) => (member.length < nearest.length ? member : nearest))
  }
  const every = (key: 'expected' | 'messages' | 'words'): Array<string> => unique(firsts.flatMap((one) => one[key]))
  return [{ ...first, expected: every('expected'), messages: every('messages'), words: every('words') }]
}

/** The search ends here, since a huge array may be wrong in each item. */
export const MOST_FLAWS = 100

export function flawsOf(error: DecodeError, place: FlawPlace): Array<Flaw> {
  const steps = stepsOf(error)
  const ofStep = (step: Step): Array<Flaw> => flawsOfStep(step, place)
  const isUnion = steps.length > 1 && steps.every(({ _tag }) => _tag === 'Member')
  if (isUnion) return amongMembers(steps.map(ofStep), place)
  const found: Array<Flaw> = []
  for (const step of steps) if (found.length < MOST_FLAWS) found.push(...ofStep(step))
  return found
}

// One change often breaks many inputs. This keeps the shortest of them.
import { inWords, shown } from '../../base/display'
import { looseKey } from '../../engine/sources/keys'
import type { Break } from './break'
import { filledLine, sizeOf } from './notation'
import { nameOfInput } from './wording'

/** More breaks than this of one kind are taken for one change, such as another `envPrefix` or a lost shared flag. */
const MOST_OF_A_KIND = 3

const lengthOf = ({ line, input }: Break): number => line.before.length + line.after.length + sizeOf(input)

/** Whether a variable or key is lost because a word for its command is. */
function isLostWithName({ path, input }: Break, name: Break): boolean {
  const [setting] = input.settings ?? []
  const [word] = name.input.words
  if (setting === undefined || word === undefined || !name.path.every((part, at) => path[at] === part)) return false
  if (setting.kind === 'key') return setting.path[name.path.length - 1] === word
  return `-${looseKey(setting.name)}-`.includes(`-${looseKey(word)}-`)
}

/** Drops each break that another explains. */
function withoutConsequences(all: ReadonlyArray<Break>): Array<Break> {
  const names = all.filter(({ isName }) => isName)
  const breaks = all.filter((one) => !names.some((name) => isLostWithName(one, name)))
  const rankOf = ({ isIndirect }: Break): number => (isIndirect ? 1 : 0)
  const knownCauses = new Set<string>()
  const refusedLines = new Set<string>()
  const kept = new Set<Break>()
  for (const one of breaks.toSorted((a, b) => rankOf(a) - rankOf(b) || lengthOf(a) - lengthOf(b))) {
    const { causes, line, input } = one
    const argv = JSON.stringify(filledLine(line, input))
    const known = causes.filter(({ id }) => knownCauses.has(id))
    const isRepeat = causes.length > 0 && known.length === causes.length
    const isExplained = one.isIndirect && (refusedLines.has(argv) || !known.every(({ isOmission }) => isOmission))
    if (!isRepeat && !isExplained) kept.add(one)
    if (causes.length > 0 && !input.settings?.length) refusedLines.add(argv)
    for (const { id } of causes) knownCauses.add(id)
  }
  return breaks.filter((one) => kept.has(one))
}

/** What one setting of a program can break in every flag: its variables, its keys, or its place on the line. */
const wayOf = ({ input }: Break): string | undefined => input.place ?? input.settings?.[0]?.kind

const commandOf = ({ path }: Break): string => shown(path.join(' '), 100)

/** The shortest of some breaks, with a message that names the others. */
function asOne(alike: ReadonlyArray<Break>): Break {
  const least = alike.reduce((best, one) => (lengthOf(one) < lengthOf(best) ? one : best))
  const others = alike.filter((one) => one !== least)
  const names = new Set(others.map((one) => (wayOf(one) === undefined ? commandOf(one) : nameOfInput(one.input))))
  return { ...least, message: () => `${least.message()}; the same holds for ${inWords([...names], 'and')}` }
}

/** One break for each change, with the name of its command before its message. */
export function withoutRepeats(breaks: ReadonlyArray<Break>): Array<Break> {
  const kinds = new Map<string, Array<Break>>()
  for (const one of withoutConsequences(breaks)) {
    const kind = wayOf(one) ?? one.message()
    const alike = kinds.get(kind) ?? []
    alike.push(one)
    kinds.set(kind, alike)
  }
  return [...kinds.values()]
    .flatMap((alike) => (alike.length > MOST_OF_A_KIND ? [asOne(alike)] : alike))
    .map((one) => (one.path.length === 0 ? one : { ...one, message: () => `${commandOf(one)}: ${one.message()}` }))
}

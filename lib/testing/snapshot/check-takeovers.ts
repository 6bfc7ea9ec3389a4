// The breaks in which an addition takes over a word. A snapshot holds no such line, but shows what it meant.
import { shown } from '../../base/display'
import { positionIn, shortsIn } from '../../engine/scan/lookup'
import { clusterNames } from '../definition/clusters'
import { acceptedBy } from '../words/for-codec'
import { breakOf, type Break, type Checker } from './break'
import { slotsForKey } from './check-entry'
import { mainInput } from './entries'
import { isCombined, type CommandRecord, type ProgramRecord } from './format'
import { said } from './notation'
import {
  beforeEquals,
  entryNamed,
  firstArgument,
  firstWords,
  inputsIn,
  tookFreeText,
  wasDefault,
  type Recorded,
} from './recorded'
import { isAccepted } from './replay'
import { keyOfSlot } from './spellings'
import { labelOfKey } from './wording'

const startsWith = (words: ReadonlyArray<string>, start: ReadonlyArray<string>): boolean =>
  start.every((word, at) => words[at] === word)

/** The words that were taken for a command below this one. */
function commandWordsBelow({ commands }: ProgramRecord, { path }: CommandRecord): Array<string> {
  const below = commands.filter((one) => one.path.length === path.length + 1 && startsWith(one.path, path))
  return below.flatMap((one) => ['help', ...one.path.slice(-1), ...firstWords(entryNamed(one, '(name)'))])
}

/** A word for the first argument names a command: one of this command's, or of one whose default it is. */
function newCommands(checker: Checker, { program, record, chain }: Recorded): Array<Break> {
  const { replay, scope } = checker
  const argument = firstArgument(record)
  if (argument === undefined || !tookFreeText(argument)) return []
  const codecs = slotsForKey(scope, argument.key).map(({ codec }) => codec)
  const breaks: Array<Break> = []
  let { line } = argument
  for (const parent of chain.toReversed()) {
    const words = [...(scope.chain[parent.path.length]?.commands.keys() ?? [])]
    const known = words.length === 0 ? ['help'] : commandWordsBelow(program, parent)
    for (const word of [...words, 'help'].filter((one) => !known.includes(one))) {
      const usual = replay(line, said(...firstWords(argument).slice(0, 1)))
      const { inputs, records } = replay(line, said(word))
      const isTaken = inputs.scope !== usual.inputs.scope || records.request !== undefined
      if (!isAccepted(usual) || !isTaken || !codecs.every((codec) => acceptedBy(codec)(word))) continue
      const change = `${shown(word)} is a command, and was a word for ${labelOfKey(argument.key)}`
      breaks.push(breakOf(checker, line, { input: said(word), change }))
    }
    if (!wasDefault(parent) || !startsWith(line.before, parent.start)) break
    line = { ...line, before: line.before.toSpliced(parent.start.length - 1, 1) }
  }
  return breaks
}

/** Whether a flag of the new schema, such as `-x` or `--xz`, was there before. Undefined if the snapshot cannot tell. */
function wasFlag({ scope }: Checker, { program, chain }: Recorded, flag: string): boolean | undefined {
  const entries = chain.flatMap((record) => record.entries).filter(({ key }) => key.startsWith('--'))
  const isShort = !flag.startsWith('--')
  const isWritten = (word: string): boolean => (isShort ? word.startsWith(flag) : beforeEquals(word) === flag)
  if (flag === `--${program.config?.flag}` || entries.flatMap(firstWords).some(isWritten)) return true
  const slot = scope.spellings.get(flag)?.slot
  const isWordless = entries.some((entry) => slot && entry.key === keyOfSlot(slot) && firstWords(entry).length === 0)
  return isWordless ? undefined : false
}

/** A command has declared a flag that asked for help or the version. At the root, the snapshot holds those words. */
function lostRequests(checker: Checker, recorded: Recorded): Array<Break> {
  const { scope } = checker
  const { record, chain } = recorded
  const isTaken = (word: string): boolean =>
    chain.length > 1 && scope.spellings.get(word)?.slot.scope === scope && wasFlag(checker, recorded, word) === false
  return ['help', 'version'].flatMap((request) => {
    const word = firstWords(entryNamed(chain[0], `(${request})`)).find(isTaken)
    if (word === undefined) return []
    return [
      breakOf(checker, record.line, {
        input: said(word),
        change: `${shown(word)} does not show the ${request}, as it did`,
      }),
    ]
  })
}

/** A cluster of shorts has become a long name. */
function lostClusters(checker: Checker, recorded: Recorded): Array<Break> {
  const { scope, replay } = checker
  const { program, record, sound } = recorded
  return clusterNames(scope).flatMap((word) => {
    const shorts = shortsIn(positionIn(scope), word)
    const wasName = program.singleDashNames && wasFlag(checker, recorded, `-${word}`) !== false
    if (wasName || !shorts.every(({ letter, spelling }) => !spelling || wasFlag(checker, recorded, `-${letter}`)))
      return []
    const flags = shorts.map(({ letter }) => `-${letter}`)
    const attached = word.slice(shorts.at(-1)?.end)
    const apart = sound.flatMap(inputsIn).find(({ words }) => words.length > 1 && words[0] === flags.at(-1))
    const value = attached === '' && shorts.at(-1)?.spelling?.needsValue ? (apart?.words.slice(1) ?? []) : []
    const input = said(word, ...value)
    const meant = replay(record.line, said(...flags, ...(attached === '' ? value : [attached]))).meaning
    if (meant === undefined || meant === replay(record.line, input).meaning) return []
    const change = `${shown(word)} is read as -${shown(word)}, and meant ${shown([...flags, attached].join(' ').trim())}`
    return [breakOf(checker, record.line, { input, change })]
  })
}

/** The program has gained `singleDashNames: false`. One word shows it. */
export function lostSingleDash(checker: Checker, program: ProgramRecord): Array<Break> {
  if (!program.singleDashNames || checker.root.program.singleDashNames !== false) return []
  // `--help` comes first among the entries, and a flag of the program's own shows more.
  for (const entry of program.commands.flatMap(({ entries }) => entries.toReversed())) {
    const [word = '', ...others] = mainInput(entry)?.words ?? []
    if (isCombined(entry.key) || entry.key.startsWith('<') || !/^--[^=]{2}/u.test(word)) continue
    const flag = shown(beforeEquals(word))
    const change = `${flag.slice(1)} does not mean ${flag}, as it did: a name needs two dashes`
    return [breakOf(checker, entry.line, { input: said(word.slice(1), ...others), change })]
  }
  return []
}

export const takeovers = (checker: Checker, recorded: Recorded): Array<Break> =>
  [newCommands, lostRequests, lostClusters].flatMap((check) => check(checker, recorded))

// Which words of argv may hold a secret. On a faulty command line that is more than the values of secret flags.
import { MASK } from '../codec/display'
import { allNames } from '../schema/members'
import { memo } from '../schema/memo'
import type { Scan } from './scan'
import { allScopes, type Scope } from './scope'

const secretsOf = memo((root: Scope) => {
  const leaves = allScopes(root)
    .flatMap((scope) => [...scope.slots.values()].map(({ leaf }) => leaf))
    .filter((leaf) => leaf.secret)
  return { any: leaves.length > 0, names: new Set(leaves.filter(({ kind }) => kind !== 'argument').flatMap(allNames)) }
})

export const hasSecrets = (root: Scope): boolean => secretsOf(root).any

export const withoutValue = (word: string): string => word.replace(/(?<=[=\s]).+/s, MASK)

const FLAG = /^([-\u2010-\u2015\u2212]*)([^=\s]*)/

/** Where the value starts in a word that reads like a secret flag, valid there or not; its length if it is bare. */
function secretStart(root: Scope, word: string): number | undefined {
  const { names } = secretsOf(root)
  const [head = '', dashes = '', name = ''] = FLAG.exec(word) ?? []
  if (names.has(name) && (dashes !== '' || head !== word)) return head.length + (head === word ? 0 : 1)
  const short = dashes === '-' ? [...name].findIndex((letter) => names.has(letter)) : -1
  return short < 0 ? undefined : 1 + [...name].slice(0, short + 1).join('').length
}

/** The word as it may be shown when it was not read as the value of a secret flag, though it might be one. */
export function guarded(scan: Scan, index: number): string {
  const { argv, root, scope } = scan
  const word = argv[index] ?? ''
  if (!hasSecrets(root)) return word
  const before = argv[index - 1] ?? ''
  const declared = scope.spellings.get(before)
  const open = declared === undefined ? secretStart(root, before) === before.length : declared.slot.leaf.secret
  const positional = scope.arguments.some(({ leaf }) => leaf.secret) && !word.startsWith('-')
  if (open || positional || scan.doubtful?.has(index)) return MASK
  const start = scope.spellings.has(word) ? undefined : secretStart(root, word)
  return start === undefined || start === word.length ? word : word.slice(0, start) + MASK
}

/** Argv with the values of secrets masked. */
export function maskedArgv(scan: Scan): Array<string> {
  const words = [...scan.argv]
  for (const slot of scan.scope.chain.flatMap((scope) => [...scope.slots.values()])) {
    if (!slot.leaf.secret) continue
    for (const { index, text } of scan.found[slot.id] ?? []) {
      const word = scan.argv[index] ?? ''
      if (text !== undefined) words[index] = word.slice(0, word.length - text.length) + MASK
    }
  }
  return words
}

/** As `maskedArgv`, and also without anything that a mistake may have turned into a stray secret. */
export function guardedArgv(scan: Scan): Array<string> {
  const words = maskedArgv(scan)
  if (!hasSecrets(scan.root)) return words
  const lostAt = scan.problems.find(({ _tag }) => _tag === 'UnknownCommand')?.source
  for (const problem of scan.problems) {
    if (problem.source?._tag !== 'Argv' || (problem._tag !== 'UnknownFlag' && problem._tag !== 'BadSyntax')) continue
    const { index } = problem.source
    words[index] = withoutValue(words[index] ?? '')
  }
  return words.map((word, index) => {
    if (word !== scan.argv[index]) return word
    const unread = lostAt?._tag === 'Argv' && index > lostAt.index && !scan.scope.spellings.has(word)
    return unread ? MASK : guarded(scan, index)
  })
}

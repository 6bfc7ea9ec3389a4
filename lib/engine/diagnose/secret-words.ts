// Which text is a name that the program declares, and which holds the name of a secret.
import { unique } from '../../base/data'
import { memo } from '../../base/memo'
import { suggest } from '../../base/suggest'
import { leadingDashes, nameIn } from '../../base/typography'
import { knownWords } from '../../codec/shapes'
import { dashed, fileVariable, isOneLetter, longNames } from '../../schema/names'
import { positionIn, shortsIn } from '../scan/lookup'
import { allScopes, allSlots, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'

/** Whether a flag or an argument is declared `secret`. */
export const isSecret = ({ leaf }: Slot): boolean => leaf.secret === true

const secretsBelow = memo((scope: Scope) => allSlots(allScopes(scope)).filter(isSecret))

/** Whether a scope, or a command above or below it, has a secret. */
export const hasSecretsAround = (scope: Scope): boolean =>
  secretsBelow(scope).length > 0 || allSlots(scope.chain).some(isSecret)

/** Whether the program has a secret, in any command. */
export const hasSecrets = (scope: Scope): boolean => secretsBelow(rootOf(scope)).length > 0

/** The names, without dashes, of the flags that `picks` picks in all commands. */
function flagNames(root: Scope, picks: (slot: Slot) => boolean): Array<string> {
  const spellings = allScopes(root).flatMap(({ spellings }) => [...spellings.values()])
  return unique(spellings.filter(({ slot }) => picks(slot)).map(({ flag }) => nameIn(flag)))
}

/** What a variable or a config file calls a flag or an argument. */
const keysOf = ({ leaf, variables, formerVariables }: Slot): Array<string> => [
  leaf.name,
  ...variables,
  ...formerVariables,
  ...longNames(leaf.mounted?.origin ?? leaf),
]

/** `api-key`, `apiKey` and `"API_KEY"` are one name. */
const folded = (text: string): string => text.toLowerCase().replace(/[-_."']/g, '')

const secretNames = memo((root: Scope) => {
  const flags = flagNames(root, isSecret)
  const all = unique([...flags, ...secretsBelow(root).flatMap(keysOf)])
  const long = all.filter((name) => !isOneLetter(name)).sort((a, b) => b.length - a.length)
  const patternOf = (name: string, gap = ''): string =>
    Array.from(folded(name), (char) => char.replace(/[\\^$*+?()[\]{}|]/, '\\$&')).join(gap)
  const anyOf = (names: Array<string>): string => names.map((name) => patternOf(name)).join('|') || '(?!)'
  return {
    flags,
    long,
    joined: long.map((name) => new RegExp(`^${patternOf(name, '[-_.]?')}`, 'i')),
    anywhere: new RegExp(anyOf(long)),
    assignment: new RegExp(`(?<![a-z])(?:${anyOf(all)})\\s*[:=]`),
  }
})

const declaredNames = memo((root: Scope) => {
  const slots = allSlots(allScopes(root))
  const commands = allScopes(root).flatMap((scope) => [...scope.commands.keys()])
  const choices = slots.flatMap((slot) => (isSecret(slot) ? [] : knownWords(slot.codec)))
  const plain = unique([...commands, ...choices, 'help', 'true', 'false'])
  const tables = slots.flatMap(({ leaf }) => leaf.mounted?.prefixes ?? [])
  const forFiles = secretsBelow(root).flatMap(({ variables }) => variables.map(fileVariable))
  const flags = [...flagNames(root, () => true), ...root.builtIns.keys()]
  return { plain, all: new Set([...plain, ...flags, ...slots.flatMap(keysOf), ...tables, ...forFiles]) }
})

/** Whether some command has a secret flag of this name. */
export const isSecretName = (scope: Scope, name: string): boolean => secretNames(rootOf(scope)).flags.includes(name)

/** A command may have taken over the name of a local secret. */
const isSecretHereOrAbove = ({ chain }: Scope, name: string): boolean =>
  chain.some(({ spellings }) => spellings.get(dashed(name))?.slot.leaf.secret)

/** The first letter of a cluster that is no bare short, and all that follows it. */
function afterBareShorts(scope: Scope, cluster: string): string {
  const shorts = shortsIn(positionIn(scope), `-${cluster}`)
  const lastBare = shorts.findLast(({ spelling }) => spelling !== undefined && !spelling.takesAttached)
  return cluster.slice((lastBare?.end ?? 1) - 1)
}

/** Whether a word reads like the flag of a secret, valid here or not: `--token`, `--tokne=x`, `--tokenx`, `-qtx`. */
export function readsAsSecretFlag(scope: Scope, word: string): boolean {
  const dashes = leadingDashes(word)
  if (dashes === '') return false
  const { flags } = secretNames(rootOf(scope))
  const isDeclared = (name: string): boolean => scope.spellings.has(dashed(name))
  const name = nameIn(word)
  if (isDeclared(name)) return isSecretHereOrAbove(scope, name)
  const isJoined = (flag: string): boolean => !isOneLetter(flag) && name.startsWith(flag) && name[flag.length] !== '-'
  if (flags.some(isJoined) || (name.length > 3 && suggest(name, flags) !== undefined)) return true
  const [letter = ''] = dashes === '-' ? afterBareShorts(scope, name) : [name]
  return isDeclared(letter) ? isSecretHereOrAbove(scope, letter) : flags.includes(letter)
}

/** Whether a text gives a secret its value, as `--token x`, `APP_TOKEN=x` and `{"token": "x"}` do. */
export function setsSecret(scope: Scope, text: string): boolean {
  const words = text.split(/\s+|(?<=\w)(?=--)|(?<=\d)(?=-)/)
  return secretNames(rootOf(scope)).assignment.test(folded(text)) || words.some((one) => readsAsSecretFlag(scope, one))
}

/** Whether a text holds the name of a secret in any way. */
export const holdsSecretName = (scope: Scope, text: string): boolean =>
  secretNames(rootOf(scope)).anywhere.test(folded(text)) || isSecretName(scope, text) || setsSecret(scope, text)

/**
 * The declared name, or near miss of one, that a word or key starts with, dashes aside. Empty if there is none.
 * Near misses cost a search, which `searches` allows.
 */
export function leadingName(scope: Scope, text: string, kind: 'word' | 'key', searches: boolean): string {
  const { plain, all } = declaredNames(rootOf(scope))
  const dashes = leadingDashes(text)
  const body = text.slice(dashes.length)
  const heads = [/[=\s]/, /[=\s:]/].flatMap((separator) => body.split(separator, 1))
  // A weak password is often a near miss of `password`, so a plain word can miss only a command or a choice.
  const isPlain = kind === 'word' && heads[1] === text
  const isDeclared = (head: string): boolean => all.has(head) || all.has(head.replace(/^no-/, ''))
  const isNearMiss = (head: string): boolean => searches && suggest(head, isPlain ? plain : [...all]) !== undefined
  const name = heads.find(isDeclared) ?? heads.find(isNearMiss)
  if (name !== undefined || isPlain) return name ?? ''
  const joined = secretNames(rootOf(scope)).long.find((one) => body.startsWith(one) && body[one.length] !== '-')
  if (joined !== undefined || dashes.length !== 1) return joined ?? ''
  const [cluster = ''] = heads
  const [first = ''] = cluster
  if (afterBareShorts(scope, cluster).length <= 1) return cluster
  return all.has(first) ? first : ''
}

/** Whether the runs between a text's punctuation are all numbers, or all of this pattern. */
function hasOnlyRuns(text: string, letters: string): boolean {
  const run = new RegExp(`^(?:${letters}|\\d*)$`, 'u')
  return text.length <= 32 && text.split(/[!-/:-@[-`{-~]/).every((part) => run.test(part))
}

/** Such as `destroy`, `200`, `web-1` and `dist/a.txt`, but not `hunter2`. */
export const isPlainText = (text: string): boolean => hasOnlyRuns(text, '\\p{Ll}+')

/** Whether an unknown name is plain or in camel case, and has no value joined to a secret's name, as `tokenletmein` has. */
export function isOrdinaryName(scope: Scope, name: string): boolean {
  const { assignment, joined } = secretNames(rootOf(scope))
  const isJoined = joined.some((start) => start.test(name) && /^[a-z]/.test(name.replace(start, '')))
  return hasOnlyRuns(name, '\\p{Ll}+(?:\\p{Lu}\\p{Ll}+)*') && !isJoined && !assignment.test(folded(name))
}

/** Whether a secret is an argument of this command, or of one below it. */
export const hasSecretArgumentBelow = (scope: Scope): boolean =>
  secretsBelow(scope).some(({ kind }) => kind === 'argument')

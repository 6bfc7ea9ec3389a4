// Which text reads like a secret's flag or key. On a faulty command line that is more than what the scan took for one.
import { memo } from '../base/memo'
import { leadingDashes, nameIn } from '../base/typography'
import { readsAsFlag, takesRest } from '../scan/lookup'
import { allNames, longNames, ownVariables } from '../schema/names'
import { allScopes, rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { suggest } from './suggest'

const letters = (text: string): string => text.toLowerCase().replace(/[-_.\s"']/g, '')

/** How far back a flag that takes several words is looked for. */
const MOST_WORDS = 16

const secretsOf = memo((root: Scope) => {
  const slots = allScopes(root)
    .flatMap((scope) => [...scope.slots.values()])
    .filter(({ leaf }) => leaf.secret)
  const leaves = slots.map(({ leaf }) => leaf)
  const keys = leaves.flatMap((leaf) => [leaf.name, ...ownVariables(leaf), ...longNames(leaf.mounted?.origin ?? leaf)])
  return {
    keys: keys.map(letters),
    names: leaves.filter(({ kind }) => kind !== 'argument').flatMap(allNames),
    wordy: slots.filter(({ parts, takes }) => parts !== undefined || takes === 'several'),
  }
})

/** Whether the program has a secret, in any command. */
export const hasSecrets = (scope: Scope): boolean => secretsOf(rootOf(scope)).keys.length > 0

/** Whether a value from a file holds the key of a secret, followed by `:` or `=`. */
export function mentionsSecret(scope: Scope, text: string): boolean {
  const plain = letters(text)
  return secretsOf(rootOf(scope)).keys.some((key) => plain.includes(`${key}:`) || plain.includes(`${key}=`))
}

/** The place after a secret short in a cluster such as `qt`, counting its dash. */
function afterSecretShort(scope: Scope, cluster: string, names: ReadonlyArray<string>): number | undefined {
  let end = 1
  for (const letter of cluster) {
    end += letter.length
    const short = scope.spellings.get(`-${letter}`)?.slot
    if (short === undefined ? names.includes(letter) : short.leaf.secret) return end
    if (short !== undefined && takesRest(short)) break
  }
  return undefined
}

/** Where the value starts in a word that reads like a secret flag, valid there or not; its length if it is bare. */
export function secretStart(scope: Scope, word: string): number | undefined {
  const { names } = secretsOf(rootOf(scope))
  const dashes = leadingDashes(word)
  const [name = ''] = nameIn(word).split(/\s/, 1)
  const head = dashes + name
  const declared = scope.spellings.get(head)?.slot
  if (declared !== undefined && !declared.leaf.secret) return undefined
  const afterName = head.length + (head === word ? 0 : 1)
  if (names.includes(name) && (dashes !== '' || head !== word)) return afterName
  if (dashes === '') return undefined
  // `--token:s3cret`, or `--tokens3cret`.
  const isJoined = (known: string): boolean => name.startsWith(known) && /^[^-]../.test(name.slice(known.length))
  const joined = names.find((known) => known.length > 1 && isJoined(known))
  if (joined !== undefined) return dashes.length + joined.length
  if (dashes !== '-') return undefined
  // `-pasword=s3cret` reads as `-p asword=s3cret`.
  const misspelt = declared === undefined && name.length > 3 && suggest(name, names) !== undefined
  return misspelt ? afterName : afterSecretShort(scope, name, names)
}

/** Whether word `index` reads like a further word of a secret tuple, or of a secret flag that takes several. */
export function continuesSecret(scope: Scope, argv: ReadonlyArray<string>, index: number): boolean {
  return secretsOf(rootOf(scope)).wordy.some(({ leaf, parts }) => {
    const before = argv.slice(Math.max(0, index - (parts?.length ?? MOST_WORDS)), index)
    const isOwn = (word: string): boolean => leadingDashes(word) !== '' && allNames(leaf).includes(nameIn(word))
    const at = before.findLastIndex(isOwn)
    if (at < 0) return false
    const wordsSince = before.length - at
    if (parts !== undefined) return wordsSince < parts.length || !before[at]?.includes('=')
    return !argv.slice(index - wordsSince + 2, index + 1).some((word) => readsAsFlag(scope, word))
  })
}

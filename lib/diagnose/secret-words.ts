// Which text reads like a secret's flag or key. On a faulty command line that is more than what the scan took for one.
import { memo } from '../base/memo'
import { suggest } from '../base/suggest'
import { leadingDashes, nameIn } from '../base/typography'
import { isKnownFlag } from '../scan/lookup'
import { takesAttached, takesOf } from '../schema/forms'
import { allNames, longNames, ownVariables } from '../schema/names'
import { allScopes, allSlots, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'

const letters = (text: string): string => text.toLowerCase().replace(/[-_.\s"']/g, '')

/** How far back a flag that takes several words is looked for. */
const MOST_WORDS = 16

const secretsOf = memo((root: Scope) => {
  const slots = allSlots(allScopes(root)).filter(({ leaf }) => leaf.secret)
  const leaves = slots.map(({ leaf }) => leaf)
  const keys = leaves.flatMap((leaf) => [leaf.name, ...ownVariables(leaf), ...longNames(leaf.mounted?.origin ?? leaf)])
  return {
    keys: keys.map(letters),
    names: leaves.filter(({ kind }) => kind !== 'argument').flatMap(allNames),
    wordy: slots.filter(
      (slot) => slot.parts !== undefined || slot.form._tag === 'Several' || takesOf(slot) === 'optional',
    ),
  }
})

/** Whether the program has a secret, in any command. */
export const hasSecrets = (scope: Scope): boolean => secretsOf(rootOf(scope)).keys.length > 0

/** Whether a value from a file holds the key of a secret, followed by `:` or `=`, or as a word before another. */
export function mentionsSecret(scope: Scope, text: string): boolean {
  const plain = letters(text)
  const words = text.split(/\s+/).slice(1, -1).map(letters)
  return secretsOf(rootOf(scope)).keys.some(
    (key) => plain.includes(`${key}:`) || plain.includes(`${key}=`) || words.includes(key),
  )
}

/** A command may have taken over the name of a local secret. */
const isSecretHereOrAbove = ({ chain }: Scope, flag: string): boolean =>
  chain.some(({ spellings }) => spellings.get(flag)?.slot.leaf.secret)

/** The place after a secret short in a cluster such as `qt`, counting its dash. */
function afterSecretShort(scope: Scope, cluster: string, names: ReadonlyArray<string>): number | undefined {
  let end = 1
  for (const letter of cluster) {
    end += letter.length
    const short = scope.spellings.get(`-${letter}`)?.slot
    if (short === undefined ? names.includes(letter) : isSecretHereOrAbove(scope, `-${letter}`)) return end
    if (short !== undefined && takesAttached(short)) break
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
  if (declared !== undefined && !isSecretHereOrAbove(scope, head)) return undefined
  const afterName = head.length + (head === word ? 0 : 1)
  if (names.includes(name) && (dashes !== '' || head !== word)) return afterName
  // `8--token=s3cret`, with a space lost.
  const inside = names.map((known) => `--${known}=`).find((flag) => word.indexOf(flag) > dashes.length)
  if (inside !== undefined) return word.indexOf(inside) + inside.length
  if (dashes === '') return undefined
  // `--token:s3cret`, or `--tokens3cret`.
  const isJoined = (known: string): boolean => name.startsWith(known) && /^[^-]../.test(name.slice(known.length))
  const joined = names.find((known) => known.length > 1 && isJoined(known))
  if (joined !== undefined) return dashes.length + joined.length
  // `-pasword=s3cret` reads as `-p asword=s3cret`, and `--pasword=s3cret` may be left over with no complaint.
  const goesUnnoticed = dashes === '-' || scope.chain.some(({ leftovers }) => leftovers !== undefined)
  const misspelt = goesUnnoticed && declared === undefined && name.length > 3 && suggest(name, names) !== undefined
  if (misspelt) return afterName
  return dashes === '-' ? afterSecretShort(scope, name, names) : undefined
}

/** How many words after its own a flag may take. */
const mostWordsOf = (slot: Slot): number => (slot.form._tag === 'Several' ? MOST_WORDS : (slot.parts?.length ?? 1))

/**
 * Whether word `index` may have been meant as a further word of a secret that takes more than one, or an optional one:
 * such a flag or an unknown one comes shortly before it, and no other flag between.
 */
export function mayContinueSecret(scope: Scope, argv: ReadonlyArray<string>, index: number): boolean {
  const { wordy } = secretsOf(rootOf(scope))
  const isFlag = (word: string): boolean => word.length > 1 && leadingDashes(word) !== ''
  const isKnown = (word: string): boolean =>
    word === '--' || (isFlag(word) && isKnownFlag({ scope, defaultedScopes: [] }, word))
  if (wordy.length === 0 || isKnown(argv[index] ?? '')) return false
  for (let back = 1; back <= Math.min(index, MOST_WORDS); back++) {
    const word = argv[index - back] ?? ''
    const isHarmless = isKnown(word) && secretStart(scope, word) === undefined
    if (isHarmless) return false
    if (isFlag(word) && wordy.some((slot) => back <= mostWordsOf(slot))) return true
  }
  return false
}

// Which text reads like a secret's flag or key. On a faulty command line that is more than what the scan took for one.
import { leadingDashes, nameIn } from '../base/dashes'
import { memo } from '../base/memo'
import { allNames, longNames } from '../schema/members'
import { allScopes, rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { suggest } from './suggest'

const letters = (text: string): string => text.toLowerCase().replace(/[-_.\s"']/g, '')

const secretsOf = memo((root: Scope) => {
  const leaves = allScopes(root)
    .flatMap((scope) => [...scope.slots.values()].map(({ leaf }) => leaf))
    .filter((leaf) => leaf.secret)
  const keys = leaves
    .flatMap((leaf) => [leaf.env ?? leaf.name, ...longNames(leaf.mounted?.origin ?? leaf)])
    .map(letters)
  return { keys, names: leaves.filter(({ kind }) => kind !== 'argument').flatMap(allNames) }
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
    if (short?.needsValue) break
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

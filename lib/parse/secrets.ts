// Which words of argv may hold a secret. On a faulty command line that is more than the values of secret flags.
import { MASK } from '../codec/display'
import { leadingDashes, nameIn } from '../schema/dashes'
import { allNames, longNames } from '../schema/members'
import { memo } from '../schema/memo'
import type { Occurrence, Scan } from './scan'
import { allScopes, type Scope } from './scope'
import { suggest } from './suggest'

const letters = (text: string): string => text.toLowerCase().replace(/[-_.\s"']/g, '')

const secretsOf = memo((root: Scope) => {
  const leaves = allScopes(root)
    .flatMap((scope) => [...scope.slots.values()].map(({ leaf }) => leaf))
    .filter((leaf) => leaf.secret)
  const keys = leaves
    .flatMap((leaf) => [leaf.env ?? leaf.name, ...longNames(leaf.mounted?.origin ?? leaf)])
    .map(letters)
  return {
    any: leaves.length > 0,
    keys,
    names: new Set(leaves.filter(({ kind }) => kind !== 'argument').flatMap(allNames)),
  }
})

export const hasSecrets = (root: Scope): boolean => secretsOf(root).any

/** Whether a value from a file holds the key of a secret, followed by `:` or `=`. */
function mentionsSecret(root: Scope, text: string): boolean {
  const { keys } = secretsOf(root)
  const plain = keys.length === 0 ? '' : letters(text)
  return keys.some((key) => plain.includes(`${key}:`) || plain.includes(`${key}=`))
}

export const withoutValue = (word: string): string => word.replace(/(?<=[=\s]).+/s, MASK)

/** Where the value starts in a word that reads like a secret flag, valid there or not; its length if it is bare. */
function secretStart({ root, scope }: Scan, word: string): number | undefined {
  const { names } = secretsOf(root)
  const dashes = leadingDashes(word)
  const [name = ''] = nameIn(word).split(/\s/, 1)
  const head = dashes + name
  const declared = scope.spellings.get(head)?.slot
  if (declared !== undefined && !declared.leaf.secret) return undefined
  const afterName = head.length + (head === word ? 0 : 1)
  if (names.has(name) && (dashes !== '' || head !== word)) return afterName
  // `--token:s3cret`, or `--tokens3cret`.
  const joined =
    dashes === ''
      ? undefined
      : [...names].find(
          (known) => known.length > 1 && name.startsWith(known) && /^[^-]../.test(name.slice(known.length)),
        )
  if (joined !== undefined) return dashes.length + joined.length
  // `-pasword=s3cret` reads as `-p asword=s3cret`.
  if (dashes === '-' && declared === undefined && name.length > 3 && suggest(name, [...names]) !== undefined) {
    return afterName
  }
  let end = 1
  for (const letter of dashes === '-' ? name : '') {
    end += letter.length
    const short = scope.spellings.get(`-${letter}`)?.slot
    if (short === undefined ? names.has(letter) : short.leaf.secret) return end
    if (short?.needsValue) break
  }
  return undefined
}

/** Masks what stands in or after a word that reads like a secret flag, however the scan took that word. */
function byLooks(scan: Scan, index: number): string {
  const [before = '', word = ''] = [scan.argv[index - 1], scan.argv[index]]
  const flag = before === '=' ? (scan.argv[index - 2] ?? '') : before
  if (secretStart(scan, flag) === flag.length) return MASK
  const start = secretStart(scan, word)
  return start === undefined || start === word.length ? word : word.slice(0, start) + MASK
}

/** A mistake shifts arguments, so if one of them is secret, any could be. */
const riskyArguments = memo(
  (scan: Scan) =>
    new Set(scan.scope.arguments.some(({ leaf }) => leaf.secret) ? scan.positionals.map(({ index }) => index) : []),
)

/** A word of a faulty command line, as it may be shown if it was not read as a secret. */
export function guarded(scan: Scan, index: number): string {
  if (!hasSecrets(scan.root)) return scan.argv[index] ?? ''
  const risky = scan.doubtful?.has(index) || (scan.positionals.length > 0 && riskyArguments(scan).has(index))
  return risky ? MASK : byLooks(scan, index)
}

/** Whether another flag's value may hold a secret, through a forgotten value, a wrong indent or a stray quote. */
export const swallowsSecret = (scan: Scan, { index, outside, text = '' }: Occurrence): boolean =>
  outside === undefined ? guarded(scan, index) !== scan.argv[index] : mentionsSecret(scan.root, text)

/** Argv without its secrets. If it is `faulty`, also without anything that a mistake may have made of one. */
export function maskedArgv(scan: Scan, faulty: boolean): ReadonlyArray<string> {
  const { argv, scope } = scan
  if (!hasSecrets(scan.root)) return argv
  const words = argv.map((_, index) => (faulty ? guarded : byLooks)(scan, index))
  for (const slot of scope.chain.flatMap(({ slots }) => [...slots.values()])) {
    for (const { index, text } of slot.leaf.secret ? (scan.found[slot.id] ?? []) : []) {
      const word = argv[index] ?? ''
      if (text !== undefined) words[index] = word.slice(0, word.length - text.length) + MASK
    }
  }
  for (const problem of scan.problems) {
    const { _tag, source } = problem
    if (source?._tag !== 'Argv') continue
    const { index } = source
    if (_tag === 'UnknownFlag' || _tag === 'BadSyntax') words[index] = withoutValue(words[index] ?? '')
    if (_tag === 'UnknownFlag' && /^-.$/u.test(problem.flag)) {
      // The rest of the cluster may be the value of a mistyped short.
      const end = (argv[index] ?? '').indexOf(problem.flag.slice(1), 1) + problem.flag.length - 1
      if (end + 2 < (words[index] ?? '').length) words[index] = (words[index] ?? '').slice(0, end) + MASK
    }
    // Nothing is known of the words after an unknown command.
    if (_tag === 'UnknownCommand') words.fill(MASK, index + 1)
  }
  return words
}

import { isLeft, left, right, type Either } from 'fp-ts/lib/Either.js'
import { equal } from '../base/equal'
import { parse } from '../parse'
import { isOneLetter } from '../schema/members'
import type { Root } from '../schema/tree'
import { rootScope, type Scope, type Slot } from '../scope/scope'
import { Refusal, refuse, scopeItems, type UnparseError } from './emit'
import { looksLikeFlag, wordsAmongFlags, type Item } from './items'

/** The value shares the flag's word, where nothing can be mistaken for a flag or a command. */
function flagWord({ leaf, label, scope }: Slot, text: string | undefined): string {
  if (text === undefined) return label
  if (leaf.negatable && text === 'false') return scope.dialect.dashed(`no-${leaf.name}`)
  // `-n=` would give `=`.
  return text === '' && isOneLetter(leaf.name) && !scope.dialect.sequential ? `-${label}=` : `${label}=${text}`
}

/** Whether `--` must come before these arguments. */
function needsTerminator(scope: Scope, words: ReadonlyArray<string>): boolean {
  return words.slice(0, wordsAmongFlags(scope) + 1).some(looksLikeFlag)
}

function wordsOf(scope: Scope, items: ReadonlyArray<Item>): Array<string> {
  const flags: Array<string> = []
  const positionals: Array<string> = []
  let command: Array<string> = []
  for (const item of items) {
    if ('command' in item) command = [...item.command.path.slice(-1), ...wordsOf(item.command, item.items)]
    else if (item.slot.leaf.kind === 'argument') positionals.push(item.text ?? '')
    else flags.push(flagWord(item.slot, item.text))
  }
  return flags.concat(needsTerminator(scope, positionals) ? ['--'] : [], positionals, command)
}

/**
 * The short, canonical argv that parses to `config`, with defaults left out. Law: if it gives an argv, `parse` of that
 * argv gives the config back; and it succeeds on every config that `parse` can give from argv alone.
 */
export function unparse<A, Config extends A = A>(
  schema: Root<A, 'two-way'>,
  config: Config,
): Either<UnparseError, ReadonlyArray<string>> {
  const root = rootScope(schema)
  try {
    const argv = wordsOf(root, scopeItems(root, config))
    const back = parse(schema, argv)
    if (!isLeft(back) && equal(back.right, config)) return right(argv)
    const problem = isLeft(back) && back.left._tag === 'Invalid' ? back.left.problems[0].message : undefined
    return refuse(root, root.node, problem ?? 'the config holds something that the schema does not give')
  } catch (thrown) {
    if (thrown instanceof Refusal) return left(thrown.error)
    throw thrown
  }
}

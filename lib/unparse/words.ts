// Spells items as the short, canonical words for them.
import { namesCommand } from '../scan/lookup'
import { isNegatable, takesOf } from '../schema/forms'
import { isOneLetter } from '../schema/names'
import { leavesAllOver } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { isGiven, looksLikeFlag, type Given, type Item } from './items'
import { canAttach, mayTakeNextWord, isWord, needsDashes, layoutOf } from './layout'

/** A one-letter flag as getopt reads it, which would take an `=` for part of the value. */
function shortWords(slot: Slot, text: string): Array<string> {
  const { label, scope, needsValue } = slot
  const takes = takesOf(slot)
  if (needsValue && takes === undefined) return [label, text]
  if (takes !== undefined && canAttach(scope, label, text)) return [label + text]
  // `-n=` would give `=`.
  return [text === '' ? `-${label}=` : `${label}=${text}`]
}

function itemWords({ slot, text, rest = [] }: Given): Array<string> {
  const { leaf, label, scope } = slot
  if (text === undefined) return [label]
  if (leaf.kind === 'argument') return [text]
  if (isNegatable(leaf) && text === 'false') return [scope.dialect.dashed(`no-${leaf.name}`)]
  if (rest.length > 0) return [label, text, ...rest]
  return isOneLetter(leaf.name) && !scope.dialect.sequential ? shortWords(slot, text) : [`${label}=${text}`]
}

/** The items of one scope in order, and where `--` goes among them. */
function arranged(
  scope: Scope,
  items: ReadonlyArray<Given>,
  commandFollows: boolean,
): { before: Array<Given>; after?: Array<Given> } {
  const { flags, inSequenceOrder, words, free, afterDashes } = layoutOf(scope, items)
  const last = flags.at(-1)
  const next = inSequenceOrder[0] ?? words[0]
  const swallows =
    last !== undefined &&
    mayTakeNextWord(last) &&
    next !== undefined &&
    isWord(next) &&
    !namesCommand(scope, next.text ?? '')
  const flagsAnd = (others: ReadonlyArray<Given>): Array<Given> =>
    swallows ? [...others, ...flags] : [...flags, ...others]
  if (scope.afterDashes.length > 0) {
    return {
      before: flagsAnd([...inSequenceOrder, ...words]),
      after: afterDashes.length > 0 ? [...afterDashes] : undefined,
    }
  }
  // Where `--` does no harm it also goes before any word that other programs would take for a flag.
  const cautious = scope.commands.size === 0 && !leavesAllOver(scope)
  const isRisky = ({ text = '' }: Given): boolean =>
    needsDashes(scope, text) || (cautious && looksLikeFlag(text)) || (!commandFollows && scope.commands.has(text))
  const dashes = words.slice(0, free + 1).some(isRisky) || (swallows && scope.commands.size === 0)
  return dashes
    ? { before: flagsAnd(inSequenceOrder), after: [...words] }
    : { before: flagsAnd([...inSequenceOrder, ...words]) }
}

/** With `brief`, the name of a default command is left out. `ended` says that `--` has come already. */
export function wordsOf(scope: Scope, items: ReadonlyArray<Item>, brief: boolean, ended = false): Array<string> {
  const { before, after } = arranged(scope, items.filter(isGiven), !items.every(isGiven))
  const own = [
    ...before.flatMap(itemWords),
    ...(after === undefined || ended ? [] : ['--']),
    ...(after ?? []).flatMap(itemWords),
  ]
  const entered = items.find((item) => 'command' in item)
  if (entered === undefined) return own
  const { command } = entered
  const name = brief && command === scope.defaultCommand?.() ? [] : command.path.slice(-1)
  const stillEnded = (ended || after !== undefined) && !command.dialect.sequential
  return [...own, ...name, ...wordsOf(command, entered.items, brief, stillEnded)]
}

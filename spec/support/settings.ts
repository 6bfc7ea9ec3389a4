import { implicitText } from '../../lib/schema/defaults'
import { inSequence } from '../../lib/schema/members'
import { rootScope } from '../../lib/scope/build'
import { scopeItems } from '../../lib/unparse/emit'
import { wordsOf } from '../../lib/unparse/words'

/** Takes the flags out of the items of one scope, and gives them as the table that would set them. */
function moved(items) {
  const entries = new Map()
  const kept = items.flatMap((item) => {
    if (item.command) {
      const inner = moved(item.items)
      entries.set(item.command.path.at(-1), inner.data)
      return { ...item, items: inner.kept }
    }
    const { slot, text = implicitText(slot.leaf) ?? (slot.kind === 'counter' ? '1' : 'true'), rest = [] } = item
    const sharesItsKey = slot.scope.commands.has(slot.leaf.name)
    if (slot.kind === 'argument' || inSequence(slot.member) || sharesItsKey) return item
    const value = slot.parts ? [text, ...rest] : text
    entries.set(slot.leaf.name, slot.repeated ? [...(entries.get(slot.leaf.name) ?? []), value] : value)
    return []
  })
  return { kept, data: Object.fromEntries(entries) }
}

/** A config as a file's data, and the command line for what no file can say. */
export function asSettings(schema, config) {
  const root = rootScope(schema)
  const { kept, data } = moved(scopeItems(root, config))
  return { argv: wordsOf(root, kept, false), data }
}

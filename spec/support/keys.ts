// Which keys of a JSON, TOML or YAML file set a flag.
import { unique } from '../../lib/base/data'
import { commandWords } from '../../lib/schema/names'
import type { Scope, Slot } from '../../lib/engine/scope/scope'
import { formerKeyNames, keyNames } from '../../lib/engine/sources/keys'
import { fromData } from '../../lib/engine/sources/setting'
import { settingsOfTable, type Table } from '../../lib/engine/sources/tables'

/** One key that sets a flag. */
export interface Key {
  /** The tables around it, and then the key: `['remote', 'add', 'force']`. */
  readonly path: ReadonlyArray<string>
  /** How many of those tables are commands. In one file, the deeper key wins. */
  readonly depth: number
  /** It holds the former name of the flag or of a command, so it gives a warning. */
  readonly isFormer: boolean
}

type Path = ReadonlyArray<string>

/** The ways to reach the table of a command: by its name, an alias or a former name. */
function waysTo({ chain, command, path }: Scope): Array<Path> {
  const parent = chain.at(-2)
  if (parent === undefined || command === undefined) return [[]]
  return waysTo(parent).flatMap((above) => commandWords(path.at(-1) ?? '', command).map((word) => [...above, word]))
}

/** Each name whole, and then cut into tables. */
function waysWithin({ leaf }: Slot): Array<Path> {
  const names = [...keyNames(leaf), ...formerKeyNames(leaf)]
  const dotted = names.filter((name) => name.includes('.')).map((name) => name.split('.'))
  const mounted = leaf.mounted === undefined ? [] : [[...leaf.mounted.prefixes, leaf.mounted.origin.name]]
  const ways = [...names.map((name) => [name]), ...dotted, ...mounted]
  return [...new Map(ways.map((way) => [way.join('\n'), way])).values()]
}

/**
 * The keys that set a flag when the command `innermost` is entered, with names as they were declared. The usual one is
 * first: the flag's name, in its command's table. There are none if no file can set it.
 */
export function keysOf(slot: Slot, innermost: Scope = slot.scope): Array<Key> {
  const keyAt = (path: Path, depth: number): Array<Key> => {
    const data = path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), '')
    const [assignment] = settingsOfTable(innermost, '', fromData(data) as Table).assignments
    return assignment?.slot === slot ? [{ path, depth, isFormer: assignment.newKey !== undefined }] : []
  }
  return unique([slot.scope, ...innermost.chain]).flatMap((scope) =>
    waysTo(scope).flatMap((tables) => waysWithin(slot).flatMap((way) => keyAt([...tables, ...way], tables.length))),
  )
}

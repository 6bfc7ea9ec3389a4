// TOML adds to a table from several places, and has rules on which may do so.
import { checkDepth, type FileFault, type Setting } from '../../../engine/sources/setting'
import type { TableEntry } from '../build'
import { invalidToml } from './scalars'

/**
 * How a table came to be: by its own `[header]`, on the path of a longer header, by a dotted key, or in braces.
 * It stays on the table, because a file may hold millions of tables, and a record beside each would not fit in memory.
 */
type Origin = 'header' | 'path' | 'dotted' | 'inline'

export interface TomlTable {
  readonly kind: 'table'
  entries: Array<TableEntry>
  readonly line: number
  origin: Origin
}

/** The tables of one `[[header]]`. */
interface TableList {
  readonly kind: 'list'
  items: Array<TomlTable>
  readonly line: number
  readonly origin: 'header'
}

/** A table to add to, and how deep it lies. */
export interface Target {
  readonly table: TomlTable
  readonly depth: number
}

/** Up to this size a table is searched in order and grows with no spare room. */
const SMALL = 8

export const newTable = (origin: Origin, line: number): TomlTable => ({ kind: 'table', entries: [], line, origin })

const isTable = (value: Setting): value is TomlTable => value.kind === 'table'
const isTableList = (value: Setting): value is TableList => value.kind === 'list' && 'origin' in value
const duplicate = (line: number): FileFault => invalidToml('duplicate key', line)

function appended<A>(parts: Array<A>, part: A): Array<A> {
  if (parts.length === 0) return [part]
  if (parts.length < SMALL) return parts.concat([part])
  parts.push(part)
  return parts
}

/** The tables of one file. */
export class Tables {
  readonly root = newTable('header', 1)
  private readonly indexes = new Map<TomlTable, Map<string, Setting>>()

  private find(table: TomlTable, key: string): Setting | undefined {
    if (table.entries.length > SMALL) return this.indexes.get(table)?.get(key)
    return table.entries.find((entry) => entry[0] === key)?.[1]
  }

  private add<A extends Setting>(table: TomlTable, key: string, value: A): A {
    table.entries = appended(table.entries, [key, value])
    if (table.entries.length === SMALL + 1) this.indexes.set(table, new Map(table.entries))
    else if (table.entries.length > SMALL) this.indexes.get(table)?.set(key, value)
    return value
  }

  /** The table that holds the last name of a header. */
  private parentOf(names: ReadonlyArray<string>, line: number): Target {
    let table = this.root
    let depth = 1
    for (const name of names.slice(0, -1)) {
      const found = this.find(table, name) ?? this.add(table, name, newTable('path', line))
      const next = isTableList(found) ? found.items.at(-1) : found
      if (next === undefined || !isTable(next) || next.origin === 'inline') throw duplicate(line)
      table = next
      depth += next === found ? 1 : 2
    }
    return { table, depth }
  }

  /** `[a.b]` */
  open(names: ReadonlyArray<string>, line: number): Target {
    const parent = this.parentOf(names, line)
    const name = names.at(-1) ?? ''
    const table = this.find(parent.table, name) ?? this.add(parent.table, name, newTable('path', line))
    if (!isTable(table) || table.origin !== 'path') throw duplicate(line)
    table.origin = 'header'
    checkDepth(parent.depth + 1, line)
    return { table, depth: parent.depth + 1 }
  }

  /** `[[a.b]]` */
  append(names: ReadonlyArray<string>, line: number): Target {
    const parent = this.parentOf(names, line)
    const name = names.at(-1) ?? ''
    const list =
      this.find(parent.table, name) ??
      this.add<TableList>(parent.table, name, { kind: 'list', items: [], line, origin: 'header' })
    if (!isTableList(list)) throw duplicate(line)
    const table = newTable('header', line)
    list.items = appended(list.items, table)
    checkDepth(parent.depth + 2, line)
    return { table, depth: parent.depth + 2 }
  }

  /** `a.b = value` */
  assign(into: TomlTable, names: ReadonlyArray<string>, value: Setting, line: number): void {
    let table = into
    for (const name of names.slice(0, -1)) {
      const next = this.find(table, name) ?? this.add(table, name, newTable('dotted', line))
      if (!isTable(next) || next.origin === 'header' || next.origin === 'inline') throw duplicate(line)
      table = next
    }
    const name = names.at(-1) ?? ''
    if (this.find(table, name) !== undefined) throw duplicate(line)
    this.add(table, name, value)
  }
}

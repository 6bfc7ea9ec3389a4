// The JSON Schema of a program's config file: which keys each table has. The reader's own lookups confirm each key.
import { unique } from '../base/data'
import { memo } from '../base/memo'
import { rootScope } from '../engine/scope/build'
import { allScopes, childScopes, isListed } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import {
  commandForKey,
  formerKeyNames,
  isProfileFlag,
  keyNames,
  opensTable,
  seenFromAbove,
  settable,
  slotForKey,
  tablesOf,
} from '../engine/sources/keys'
import { takesTable } from '../engine/sources/tables'
import { deprecation } from '../help/rows'
import type { Root } from '../schema/tree'
import { alternatives, described, schemaOfFlag, type JsonSchema } from './json-schema-values'

/** A table for `scope`. Inside that of a prefix or a dotted name, `prefix` is what leads to it, such as `db-`. */
interface Table {
  readonly scope: Scope
  readonly prefix: string
  /** It is, or is in, the table of a profile. */
  readonly isProfile: boolean
}

/** The table of all profiles. */
interface Profiles {
  readonly each: Table
}

/** What a key can hold. */
type Meaning = Slot | Table | Profiles

interface Key {
  readonly name: string
  readonly meaning: Meaning
  /** Editors offer it. Other spellings, and hidden and former names, are only accepted. */
  readonly isOffered: boolean
}

const isSlot = (meaning: Meaning): meaning is Slot => 'leaf' in meaning

/** A name as it was declared, and in kebab, snake and camel case. */
function spellingsOf(name: string): Array<string> {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .split(/[-_.]/)
  const camel = words.map((word, at) => (at === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
  return unique([name, words.join('-'), words.join('_'), camel.join('')])
}

/** The rest of a name, inside the table of `prefix`. */
function afterPrefix(prefix: string, name: string): Array<string> {
  const dashes = (text: string): string => text.replace(/[_.]/g, '-')
  return name.length > prefix.length && dashes(name).startsWith(dashes(prefix)) ? [name.slice(prefix.length)] : []
}

const tablesIn = memo<Scope, Map<string, Table>>(() => new Map())

/** One object for each table, so that a second key for it can refer to the first. */
function tableAt(scope: Scope, prefix: string, isProfile: boolean): Table {
  const id = `${isProfile} ${prefix}`
  const table = tablesIn(scope).get(id) ?? { scope, prefix, isProfile }
  tablesIn(scope).set(id, table)
  return table
}

/** The keys that the flags of `owner` have in a table. */
function flagKeys({ scope, prefix, isProfile }: Table, owner: Scope): Array<Key> {
  const reach = [scope, owner]
  return settable(owner)
    .filter((slot) => !isProfile || !isProfileFlag(slot))
    .flatMap((slot) => {
      const { leaf } = slot
      const isShown = !leaf.hidden && (scope.chain.includes(owner) || isListed(owner))
      const present = keyNames(leaf).flatMap((name) => afterPrefix(prefix, name))
      const former = formerKeyNames(leaf).flatMap((name) => afterPrefix(prefix, name))
      const values = [...present, ...former]
        .flatMap(spellingsOf)
        .filter((name) => slotForKey(reach, prefix + name) === slot)
        .map((name) => ({ name, meaning: slot, isOffered: isShown && name === present[0] }))
      const leadsToPresent = (table: string): boolean =>
        present.some((name) => afterPrefix(`${table}-`, name).length > 0)
      const tables = tablesOf(leaf)
        .flatMap((table) => afterPrefix(prefix, table))
        .flatMap((table) =>
          spellingsOf(table)
            .filter((name) => opensTable(reach, prefix + name) && !takesTable(slotForKey(reach, prefix + name)))
            .map((name) => ({
              name,
              meaning: tableAt(scope, `${prefix}${table}-`, isProfile),
              isOffered: isShown && name === table && leadsToPresent(table),
            })),
        )
      return [...values, ...tables]
    })
}

function commandKeys({ scope, prefix, isProfile }: Table): Array<Key> {
  return (prefix === '' ? childScopes(scope) : []).flatMap((child) => {
    const [usual = ''] = child.path.slice(-1)
    const { aliases = [], formerly = [], hidden } = child.command ?? {}
    return [usual, ...aliases, ...formerly]
      .flatMap(spellingsOf)
      .filter((name) => commandForKey(scope, name) === child)
      .map((name) => ({ name, meaning: tableAt(child, '', isProfile), isOffered: !hidden && name === usual }))
  })
}

function profileKeys({ scope, prefix, isProfile }: Table): Array<Key> {
  const key = scope.program.config?.profiles?.key
  if (key === undefined || scope.command !== undefined || prefix !== '' || isProfile) return []
  const meaning = { each: tableAt(scope, '', true) }
  return spellingsOf(key).map((name) => ({ name, meaning, isOffered: name === key }))
}

/** A command's own flags come first, then its commands, the flags above it and those below. */
function keysIn(table: Table): Array<Key> {
  const { scope, prefix } = table
  const others = [...scope.chain.slice(0, -1), ...allScopes(scope).slice(1).map(seenFromAbove)]
  const opensCommand = ({ name, meaning }: Key): boolean =>
    !isSlot(meaning) && prefix === '' && commandForKey(scope, name) !== undefined
  const keysOf = (owner: Scope): Array<Key> => flagKeys(table, owner).filter((key) => !opensCommand(key))
  const own = [...keysOf(scope), ...commandKeys(table), ...profileKeys(table), ...others.flatMap(keysOf)]
  const parent = scope.chain.at(-2)
  if (parent === undefined || prefix !== '') return own
  // The table of the command `build` also holds the end of a flag such as `--build.target`.
  const taken = new Set(own.map(({ name }) => name))
  const dotted = parent.chain.flatMap((owner) =>
    flagKeys(tableAt(parent, `${scope.path.at(-1)}-`, table.isProfile), owner),
  )
  return [...own, ...dotted.filter(({ name }) => !taken.has(name))]
}

/** The keys of a table by name. One key may mean several things, such as a flag of each of two commands. */
function grouped(keys: ReadonlyArray<Key>): Map<string, { meanings: Set<Meaning>; isOffered: boolean }> {
  const groups = new Map<string, { meanings: Set<Meaning>; isOffered: boolean }>()
  for (const { name, meaning, isOffered } of keys) {
    const group = groups.get(name) ?? { meanings: new Set(), isOffered: false }
    group.meanings.add(meaning)
    // Validators take such a name as `constructor` to be a property of every object.
    group.isOffered ||= isOffered && !(name in Object.prototype)
    groups.set(name, group)
  }
  return groups
}

const pointerTo = (parent: string, ...steps: ReadonlyArray<string>): string =>
  [parent, ...steps.map((step) => encodeURIComponent(step.replaceAll('~', '~0').replaceAll('/', '~1')))].join('/')

/** Where the schema of each meaning was written. Any later key refers to that place. */
type Places = Map<Meaning, string>

function schemaOfMeaning(places: Places, meaning: Meaning, at: string): JsonSchema {
  const $ref = places.get(meaning)
  if ($ref !== undefined) return { $ref }
  places.set(meaning, at)
  if (isSlot(meaning)) return schemaOfFlag(meaning)
  if ('prefix' in meaning) return schemaOfTable(places, meaning, at)
  const additionalProperties = schemaOfMeaning(places, meaning.each, `${at}/additionalProperties`)
  return { description: 'Profiles, by name', type: 'object', additionalProperties }
}

function schemaOfKey(places: Places, meanings: ReadonlySet<Meaning>, at: string): JsonSchema {
  const [first, second] = meanings
  if (first !== undefined && second === undefined) return schemaOfMeaning(places, first, at)
  // A table under the name of a command is that command's, even if a flag of that name takes tables.
  const command = [...meanings].find((one) => 'prefix' in one && one.prefix === '')
  if (command !== undefined) {
    const flags = new Set([...meanings].filter((one) => one !== command))
    const then = schemaOfMeaning(places, command, `${at}/then`)
    return { if: { type: 'object' }, then, else: schemaOfKey(places, flags, `${at}/else`) }
  }
  return { anyOf: Array.from(meanings, (one, index) => schemaOfMeaning(places, one, `${at}/anyOf/${index}`)) }
}

function schemaOfTable(places: Places, table: Table, at: string): JsonSchema {
  const { command, program } = table.scope
  const properties: Array<[string, JsonSchema]> = []
  const patterns: Array<[string, JsonSchema]> = []
  for (const [name, { meanings, isOffered }] of grouped(keysIn(table))) {
    const [keyword, list, key] = isOffered
      ? (['properties', properties, name] as const)
      : (['patternProperties', patterns, `^${alternatives([name])}$`] as const)
    list.push([key, schemaOfKey(places, meanings, pointerTo(at, keyword, key))])
  }
  const isTop = command === undefined && table.prefix === '' && !table.isProfile
  const about = table.prefix === '' ? (command ?? program).description : undefined
  return {
    ...described(about, [table.prefix === '' && deprecation(command?.deprecated)]),
    type: 'object',
    properties: Object.fromEntries(isTop ? [['$schema', { type: 'string' }], ...properties] : properties),
    ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
    additionalProperties: false,
  }
}

/**
 * A draft-07 JSON Schema of a program's config file, for editors. No key is required, and an unknown one is refused.
 *
 * @example
 * import { jsonSchema } from 'flag-codec/docs'
 * const text = JSON.stringify(jsonSchema(F.struct({ jobs: F.flag('jobs', F.int) })), null, 2)
 */
export function jsonSchema(root: Root<unknown>): JsonSchema {
  const scope = rootScope(root)
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Settings of ${scope.program.name}`,
    ...schemaOfTable(new Map(), tableAt(scope, '', false), '#'),
  }
}

// What a program says of its config files, and the flags that it gains by that.
import { quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { memo } from '../base/memo'
import { isAbsolute } from '../base/paths'
import {
  among,
  checkOptions,
  checkType,
  isListOf,
  isRecord,
  isText,
  RECORD,
  TEXT,
  YES_OR_NO,
  type TypeCheck,
} from '../base/type-checks'
import { path } from '../codec/built-in/path'
import { baseOf } from '../codec/codec'
import { nodeOf } from './casts'
import { checkName } from './checks/names'
import { flag, toggle } from './constructors/flags'
import { many } from './constructors/wrappers'
import { commandsIn, isFlag, isRepeated, membersOf, type Member } from './members'
import { acceptedNames, commandWords, dashed, longNames, screaming } from './names'
import type { AcceptedConfigOptions, ConfigFile, NearestFile } from './program-options'
import type { AnySchema, Leaf, Node, ProgramNode } from './tree'

/** Whether a leaf of the root is `--no-config`, declared or added. */
export const isNoConfig = (leaf: Leaf, { config }: ProgramNode): boolean =>
  leaf.kind === 'toggle' && config?.flag !== undefined && longNames(leaf).includes(`no-${config.flag}`)

const asFile = (file: string | ConfigFile): ConfigFile => (isText(file) ? { path: file } : file)

const isNearest = (file: string | ConfigFile | NearestFile): file is NearestFile => !isText(file) && 'nearest' in file

/** For each entry of `files`, the files to try: one, or those of a `nearest`. */
export const searchesOf = ({ config }: ProgramNode): Array<Array<ConfigFile>> =>
  (config?.files ?? []).map((file) =>
    isNearest(file) ? file.nearest.map((one) => ({ ...asFile(one), search: 'up' })) : [asFile(file)],
  )

/** Every file that a program lists. */
export const usualFiles = (program: ProgramNode): Array<ConfigFile> => searchesOf(program).flat()

const FILES: TypeCheck = [
  (all) => isListOf(all, (one) => isText(one) || isRecord(one)),
  'an array of paths or { path }',
]

function checkFile(file: ConfigFile, isInNearest: boolean): void {
  if (isInNearest)
    checkOptions<Omit<ConfigFile, 'search'>>('a file of nearest', file, { path: TEXT, key: TEXT, format: TEXT })
  else checkOptions('a config file', file, { path: TEXT, search: among('up', 'user'), key: TEXT, format: TEXT })
  checkType('the path of a config file', file.path, TEXT)
  if ((isInNearest || file.search !== undefined) && (isAbsolute(file.path) || file.path.startsWith('~/'))) {
    const otherWay = isInNearest ? 'take it out of nearest' : 'drop search'
    throw new SchemaError(`${quoted(file.path)} is in one place only: make it relative, or ${otherWay}`)
  }
}

function checkNearest(file: NearestFile): void {
  checkOptions('an entry with nearest', file, { nearest: FILES })
  if (!file.nearest?.length) throw new SchemaError('nearest needs at least one file')
  for (const one of file.nearest) checkFile(asFile(one), true)
}

/** Checks the option `config` by itself. */
export function checkConfig(config: AcceptedConfigOptions): void {
  checkOptions('config', config, {
    flag: TEXT,
    files: FILES,
    format: TEXT,
    relativePaths: YES_OR_NO,
    searchFrom: TEXT,
    unknownKeys: among('error', 'warn'),
    profiles: RECORD,
  })
  if (config.profiles !== undefined) {
    checkOptions('profiles', config.profiles, { flag: TEXT, key: TEXT })
    for (const option of ['flag', 'key'] as const) checkName(`the ${option} of profiles`, config.profiles[option])
  }
  for (const file of config.files ?? []) {
    if (isNearest(file)) checkNearest(file)
    else checkFile(asFile(file), false)
  }
}

/** The commands below a node, at any depth. */
const nodesBelow = (node: Node): Array<Node> =>
  (commandsIn(membersOf(node))?.commands ?? []).flatMap(([, command]) => [command.node, ...nodesBelow(command.node)])

/** `searchFrom` needs a flag that takes a folder, and a search to start there. */
export function checkSearchFrom(program: ProgramNode): void {
  const name = program.config?.searchFrom
  if (name === undefined) return
  const flags = [program.node, ...nodesBelow(program.node)].flatMap((node) => membersOf(node).filter(isFlag))
  const named = flags.filter(({ target }) => longNames(target).includes(name))
  if (named.length === 0 || named.some(({ target }) => target.kind !== 'flag')) {
    throw new SchemaError(`searchFrom needs the name of a flag that takes a value, not ${quoted(name)}`)
  }
  if (!usualFiles(program).some(({ search }) => search === 'up')) {
    throw new SchemaError("searchFrom needs a file with search: 'up', or a nearest")
  }
}

function takesOneName(member: Member<Leaf>): boolean {
  const { kind, local, codec } = member.target
  const readsText = [undefined, 'string', 'pattern', 'union'].includes(baseOf(codec).shape?.kind)
  return kind === 'flag' && readsText && !local && !member.inChoice && !isRepeated(member)
}

/** `profiles` needs a global flag that takes one name, and a key that means nothing else. */
export function checkProfiles({ node, config }: ProgramNode): void {
  if (config?.profiles === undefined) return
  const { flag: name, key } = config.profiles
  const members = membersOf(node)
  const own = members.filter(isFlag).find(({ target }) => longNames(target).includes(name))
  if (own === undefined || !takesOneName(own) || name === config.flag) {
    throw new SchemaError(`profiles needs the name of a global flag that takes one word of text, not ${quoted(name)}`)
  }
  const others = [node, ...nodesBelow(node)].flatMap((scope) => membersOf(scope).filter(isFlag))
  const names = others.filter(({ target }) => target !== own.target).flatMap(({ target }) => longNames(target))
  const words = commandsIn(members)?.commands.flatMap(([word, command]) => commandWords(word, command)) ?? []
  if ([...names, ...words].some((one) => screaming(one) === screaming(key))) {
    throw new SchemaError(`the key ${quoted(key)} of profiles is that of a flag or a command too: choose another`)
  }
}

/** The flag that names config files, unless the schema declares it. */
function namingFlag(name: string, declared: ReadonlyArray<Member<Leaf>>): Array<AnySchema> {
  const own = declared.find(({ target }) => longNames(target).includes(name))
  if (own === undefined) return [many(flag(name, path, { description: 'Read settings from this file' }))]
  if (own.target.kind !== 'flag') throw new SchemaError(`${dashed(name)} names config files, so it needs a value`)
  return []
}

/** The flag that leaves out the usual files, unless the schema declares it. A command may reuse its name. */
function skippingFlag(name: string, node: Node): Array<AnySchema> {
  const declares = (scope: Node): boolean =>
    membersOf(scope).some((one) => isFlag(one) && acceptedNames(one.target).includes(name))
  if (declares(node)) return []
  return [
    toggle(name, {
      description: 'Pass over the usual config files',
      env: false,
      local: nodesBelow(node).some(declares),
    }),
  ]
}

/** The flags that a program gains for its config files. */
export const addedMembers: (program: ProgramNode) => ReadonlyArray<Member> = memo(({ node, config }) => {
  const name = config?.flag
  if (name === undefined) return []
  const skipping = config?.files?.length ? skippingFlag(`no-${name}`, node) : []
  const schemas = [...namingFlag(name, membersOf(node).filter(isFlag)), ...skipping]
  return schemas.flatMap((schema) => membersOf(nodeOf(schema, 'config')))
})

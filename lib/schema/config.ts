// What a program says of its config files, and the flags that it gains by that.
import { quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { among, checkKind, checkOptions, isListOf, isRecord, isText, TEXT, YES_OR_NO, type Kind } from '../base/kinds'
import { memo } from '../base/memo'
import { isAbsolute } from '../base/paths'
import { path } from '../codec/words'
import { nodeOf } from './casts'
import { flag, toggle } from './leaves'
import { commandsIn, isFlag, membersOf, type Member } from './members'
import { acceptedNames, dashed, longNames } from './names'
import type { AnySchema, ConfigFile, ConfigOptions, Leaf, Node, ProgramNode } from './tree'
import { many } from './wrappers'

/** Whether a leaf of the root is `--no-config`, declared or added. */
export const isNoConfig = (leaf: Leaf, { config }: ProgramNode): boolean =>
  leaf.kind === 'toggle' && config?.flag !== undefined && longNames(leaf).includes(`no-${config.flag}`)

export const usualFiles = ({ config }: ProgramNode): Array<ConfigFile> =>
  (config?.files ?? []).map((file) => (isText(file) ? { path: file } : file))

export function checkConfig(config: ConfigOptions): void {
  const files: Kind = [(all) => isListOf(all, (one) => isText(one) || isRecord(one)), 'an array of paths or { path }']
  checkOptions('config', config, { flag: TEXT, files, format: TEXT, relativePaths: YES_OR_NO })
  for (const file of config.files ?? []) {
    if (isText(file)) continue
    checkOptions('a config file', file, { path: TEXT, search: among('up', 'user'), key: TEXT, format: TEXT })
    checkKind('the path of a config file', file.path, TEXT)
    if (file.search !== undefined && (isAbsolute(file.path) || file.path.startsWith('~/'))) {
      throw new SchemaError(`${quoted(file.path)} is in one place only: make it relative, or drop search`)
    }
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
  const below = (scope: Node): Array<Node> =>
    (commandsIn(membersOf(scope))?.commands ?? []).flatMap(([, command]) => [command.node, ...below(command.node)])
  if (declares(node)) return []
  return [
    toggle(name, { description: 'Pass over the usual config files', env: false, local: below(node).some(declares) }),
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

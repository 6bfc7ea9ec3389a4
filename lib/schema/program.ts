import { snapshot } from '../base/data'
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { path } from '../codec/words'
import { checkName, checkNames, checkOptions, distinctMembers } from './check'
import { flag } from './leaves'
import { dashed, isFlag, longNames, membersOf, type Member } from './members'
import {
  nodeOf,
  typed,
  type Dialect,
  type Direction,
  type Example,
  type Program,
  type ProgramNode,
  type Schema,
} from './tree'
import { many } from './wrappers'

/** The options of `program`. */
export interface ProgramOptions {
  /** The word that users type to run it. */
  readonly name: string
  /** Adds `--version`. */
  readonly version?: string
  /** The opening of its help. */
  readonly description?: string
  /** Command lines for its help. */
  readonly examples?: ReadonlyArray<Example>
  /** With `APP`, `--log-file` reads `APP_LOG_FILE`. */
  readonly envPrefix?: string
  /** What `runner` loads: those of `files` that exist, then each file named with `flag`. */
  readonly config?: { readonly flag?: string; readonly files?: ReadonlyArray<string> }
}

/** The flag that names config files, unless the program has none or its schema declares that flag itself. */
export function addedMembers({ node, config }: ProgramNode): Array<Member> {
  const name = config?.flag
  if (name === undefined) return []
  const declared = membersOf(node)
    .filter(isFlag)
    .find(({ target }) => longNames(target).includes(name))
  if (declared === undefined) {
    return membersOf(nodeOf(many(flag(name, path, { description: 'Read settings from this file' })), 'config'))
  }
  if (declared.target.kind !== 'flag') throw new SchemaError(`${dashed(name)} names config files, so it needs a value`)
  return []
}

export function programWith<A, D extends Direction>(
  schema: Schema<A, D>,
  options: ProgramOptions,
  dialect?: Dialect,
): Program<A, D> {
  checkOptions('program', options, ['name', 'version', 'description', 'examples', 'envPrefix', 'config'])
  checkOptions('config', options.config ?? {}, ['flag', 'files'])
  const { name, envPrefix, config } = options
  if (typeof name !== 'string' || escape(name) !== name || (name === '' && dialect === undefined)) {
    throw new SchemaError(`${quoted(String(name))} cannot be the name of a program`)
  }
  if (envPrefix !== undefined) checkName('an envPrefix', envPrefix)
  const node: ProgramNode = {
    _tag: 'Program',
    ...snapshot(options),
    node: nodeOf(schema, 'the input of program'),
    dialect,
  }
  if ((envPrefix ?? config) !== undefined) checkNames([...distinctMembers(node.node), ...addedMembers(node)], envPrefix)
  return typed(node)
}

/** The root: a schema with a name, and the version, help text and sources of the whole program. */
export const program = <A, D extends Direction>(schema: Schema<A, D>, options: ProgramOptions): Program<A, D> =>
  programWith(schema, options)

import { unlessSecret } from '../diagnose/veil'
import { defaultTexts } from '../schema/defaults'
import { isRequired } from '../schema/members'
import type { Root } from '../schema/tree'
import { allScopes } from '../scope/navigate'
import { rootScope, type Slot } from '../scope/scope'
import { metavarOf } from './usage'

/** A flag as plain data. */
export interface FlagInfo {
  readonly kind: 'flag' | 'toggle' | 'counter'
  readonly name: string
  /** The commands that lead to it. */
  readonly path: ReadonlyArray<string>
  readonly aliases: ReadonlyArray<string>
  readonly required: boolean
  readonly repeated: boolean
  readonly negatable: boolean
  readonly hidden: boolean
  readonly secret: boolean
  readonly short?: string
  readonly description?: string
  readonly metavar?: string
  readonly choices?: ReadonlyArray<string>
  /** Its default as text, a list's joined by commas. Absent for a secret. */
  readonly default?: string
  readonly env?: string
  readonly deprecated?: boolean | string
  readonly section?: string
}

function infoOf({ leaf, member, scope, repeated, variable }: Slot): FlagInfo {
  const optional = {
    short: leaf.short,
    description: leaf.description,
    metavar: leaf.kind === 'flag' ? metavarOf(leaf) : undefined,
    choices: unlessSecret(leaf, leaf.codec.choices?.slice()),
    default: unlessSecret(leaf, defaultTexts(member)?.join(',')),
    env: variable,
    deprecated: leaf.deprecated,
    section: member.section,
  }
  return {
    kind: leaf.kind as FlagInfo['kind'],
    name: leaf.name,
    path: [...scope.path],
    aliases: [...(leaf.aliases ?? [])],
    required: isRequired(member),
    repeated,
    negatable: leaf.negatable === true,
    hidden: leaf.hidden === true,
    secret: leaf.secret === true,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  }
}

/** Every flag of a schema and its commands, in declaration order. */
export const flags = (schema: Root<unknown>): ReadonlyArray<FlagInfo> =>
  allScopes(rootScope(schema)).flatMap((scope) => scope.flags.map(infoOf))

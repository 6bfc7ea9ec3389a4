import { publicText, unlessSecret } from '../engine/diagnose/redact'
import { rootScope } from '../engine/scope/build'
import { allScopes } from '../engine/scope/navigate'
import type { Slot } from '../engine/scope/scope'
import { isAddedSwitch } from '../engine/sources/keys'
import { defaultTexts, presetText } from '../schema/defaults'
import { presetsOf, type Preset } from '../schema/forms'
import { isRequired } from '../schema/members'
import { fileVariable, hasFileVariables } from '../schema/names'
import type { Leaf, Root } from '../schema/tree'
import { metavarOf } from './usage'

/** What flags and arguments have in common. */
export interface LeafInfo {
  readonly name: string
  readonly required: boolean
  readonly repeated: boolean
  readonly hidden: boolean
  readonly secret: boolean
  readonly description?: string
  readonly choices?: ReadonlyArray<string>
  /** Its default as text, a list's joined by commas. Absent for a secret. */
  readonly default?: string
  readonly defaultText?: string
  readonly env?: string
  /** All of its variables, if `env` is the first of several. */
  readonly variables?: ReadonlyArray<string>
  /** For a secret under `secretFiles`, the variables that name a file with its value. */
  readonly fileVariables?: ReadonlyArray<string>
  readonly deprecated?: boolean | string
  readonly section?: string
}

/** A flag as plain data. */
export interface FlagInfo extends LeafInfo {
  readonly kind: 'flag' | 'toggle' | 'counter'
  /** The commands that lead to it. */
  readonly path: ReadonlyArray<string>
  readonly aliases: ReadonlyArray<string>
  readonly negatable: boolean
  readonly short?: string
  readonly metavar?: string
  /** No config file can set it. */
  readonly config?: false
  /** It is a setting with no flag. */
  readonly argv?: false
  /** It is set as if the program were not `scoped`. */
  readonly scoped?: false
  readonly takes?: 'attached' | 'optional' | 'several'
  /** For a tuple, how many words it takes. */
  readonly arity?: number
  readonly split?: string | false
  readonly local?: boolean
  /** It was declared with `takes: 'valid'`, for which `takes` says `'optional'`. */
  readonly takesOnlyValid?: boolean
  /** It is a `rest`, which takes all words up to `until` or the end. */
  readonly rest?: boolean
  readonly until?: string
  readonly digits?: boolean
  readonly keyed?: string
  /** `value` is text. It is absent for a secret. */
  readonly presets?: ReadonlyArray<{
    readonly name: string
    readonly short?: string
    readonly value?: string
    readonly description?: string
  }>
}

/** Leaves out the fields that are undefined, as JSON does. */
export const defined = <R extends object>(record: R): Partial<R> =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Partial<R>

/** An option that is on unless it is `false`, as plain data has it. */
export const ifOff = (option: boolean | undefined): false | undefined => (option === false ? option : undefined)

export const commonInfo = ({ leaf, member, repeated, variables, scope }: Slot): LeafInfo => ({
  name: leaf.name,
  required: isRequired(member),
  repeated,
  hidden: leaf.hidden === true,
  secret: leaf.secret === true,
  ...defined({
    description: leaf.description,
    choices: unlessSecret(leaf, leaf.codec.choices?.slice()),
    default: publicText(leaf, defaultTexts(member)?.join(',')),
    defaultText: leaf.defaultText,
    env: variables[0],
    variables: variables.length > 1 ? [...variables] : undefined,
    fileVariables:
      variables.length > 0 && hasFileVariables(leaf, scope.program) ? variables.map(fileVariable) : undefined,
    deprecated: leaf.deprecated,
    section: member.section,
  }),
})

function presetInfo(leaf: Leaf, preset: Preset): NonNullable<FlagInfo['presets']>[number] {
  const { name, short, description } = preset
  return { name, ...defined({ short, value: publicText(leaf, presetText(leaf, preset)), description }) }
}

export function flagInfo(slot: Slot): FlagInfo {
  const { leaf, scope, parts, takes } = slot
  const { short, local } = leaf
  const { digits, keyed } = leaf.shorthands ?? {}
  const presets = presetsOf(leaf).map((preset) => presetInfo(leaf, preset))
  return {
    kind: leaf.kind as FlagInfo['kind'],
    ...commonInfo(slot),
    path: [...scope.path],
    aliases: [...(leaf.aliases ?? [])],
    negatable: slot.negatable,
    ...defined({
      short,
      metavar: leaf.kind === 'flag' ? metavarOf(leaf) : undefined,
      takes: takes === 'valid' ? 'optional' : takes,
      takesOnlyValid: takes === 'valid' || undefined,
      rest: slot.item && true,
      until: slot.until,
      digits: digits || undefined,
      keyed: keyed?.separator,
      presets: presets.length > 0 ? presets : undefined,
      arity: parts?.length,
      split: slot.split,
      local,
      config: ifOff(leaf.config),
      argv: ifOff(leaf.argv),
      scoped: ifOff(leaf.scoped),
    }),
  }
}

/** Every flag of a schema and its commands, in declaration order. */
export const flags = (schema: Root<unknown>): ReadonlyArray<FlagInfo> =>
  allScopes(rootScope(schema)).flatMap((scope) => scope.flags.filter((slot) => !isAddedSwitch(slot)).map(flagInfo))

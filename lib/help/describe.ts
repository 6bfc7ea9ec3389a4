import { copy } from '../base/data'
import { publicText } from '../engine/diagnose/redact'
import { rootScope } from '../engine/scope/build'
import { childScopes } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { implicitText } from '../schema/defaults'
import { isCommands } from '../schema/members'
import type { Root } from '../schema/tree'
import { commonInfo, defined, flagInfo, ifOff, type FlagInfo, type LeafInfo } from './flags'
import { manualPageOf } from './page'

/** An argument as plain data. */
export interface ArgumentInfo extends LeafInfo {
  readonly passthrough?: boolean
  readonly afterDashes?: boolean
  readonly leftovers?: boolean
}

/** A program or a command as plain data. */
export interface Description {
  readonly name: string
  readonly description: string
  /** As in help, with a line for each way to call it. */
  readonly usage: string
  /** Its own flags. `implicit` is the value of the bare flag, as text. */
  readonly flags: ReadonlyArray<FlagInfo & { readonly implicit?: string }>
  readonly arguments: ReadonlyArray<ArgumentInfo>
  readonly commands: ReadonlyArray<Description>
  readonly version?: string
  /** These three are the options of `program`, on the root, if they are on. */
  readonly scoped?: boolean
  readonly secretFiles?: boolean
  readonly expandHome?: boolean
  /** These two are on the root, as `program` was given them. */
  readonly singleDashNames?: false
  readonly profiles?: { readonly flag: string; readonly key: string }
  readonly aliases?: ReadonlyArray<string>
  readonly examples?: ReadonlyArray<{ readonly command: string; readonly description?: string }>
  readonly footer?: string
  readonly section?: string
  /** It is the default command of its parent. */
  readonly default?: boolean
  /** The flags of its commands may come before their words. */
  readonly flagsFirst?: boolean
  readonly hidden?: boolean
  readonly deprecated?: boolean | string
}

const argumentInfo = (slot: Slot): ArgumentInfo => ({
  ...commonInfo(slot),
  ...(slot.gets && slot.gets !== 'any' && { [slot.gets]: true }),
})

function descriptionOf(scope: Scope): Description {
  const { description, usages, examples, footer } = manualPageOf(scope)
  const { command, program } = scope
  const root = command === undefined ? program : undefined
  const parent = scope.chain.at(-2)
  return {
    name: scope.path.at(-1) ?? program.name,
    description,
    usage: usages.map((pieces) => pieces.join(' ')).join('\n'),
    flags: scope.flags.map((slot) => ({
      ...flagInfo(slot),
      ...defined({ implicit: publicText(slot.leaf, implicitText(slot.leaf)) }),
    })),
    arguments: scope.arguments.map(argumentInfo),
    commands: childScopes(scope).map(descriptionOf),
    ...defined({
      version: root?.version,
      scoped: root?.scoped || undefined,
      secretFiles: root?.secretFiles || undefined,
      expandHome: root?.expandHome || undefined,
      singleDashNames: ifOff(root?.singleDashNames),
      profiles: copy(root?.config?.profiles),
      aliases: command?.aliases?.slice(),
      examples:
        examples.length > 0
          ? examples.map(({ command, description }) => ({ command, ...defined({ description }) }))
          : undefined,
      footer: footer || undefined,
      section: command?.section ?? parent?.members.find(isCommands)?.section,
      default: parent?.defaultCommand?.() === scope || undefined,
      flagsFirst: scope.flagsFirst || undefined,
      hidden: command?.hidden,
      deprecated: command?.deprecated,
    }),
  }
}

/** The whole interface as JSON-safe data, hidden parts included and marked. No secret's default is in it. */
export const describe = (root: Root<unknown>): Description => descriptionOf(rootScope(root))

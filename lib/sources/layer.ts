// The second stage: variables and config files fill the slots that argv left empty.
import { messageOf } from '../codec/reason'
import type { Records } from '../scan/records'
import type { Scope } from '../scope/scope'
import { sourceIn, type Entry, type Flaw, type Inputs, type Origin, type Stock } from './inputs'
import { withPathsRebased } from './relative'
import { Fault, fromData, type Layer } from './setting'
import { stockOfTable } from './tables'
import { stockOfDotenv, stockOfEnv, type Env } from './variables'

const NONE: ReadonlyArray<never> = []

function stockOfContent(scope: Scope, file: Layer): Stock {
  const flawed = (flaw: Flaw): Stock => ({ supplies: NONE, flaws: [flaw] })
  const { name } = file
  if ('fault' in file) return flawed({ _tag: 'Unreadable', source: sourceIn(name, file.fault.line), fault: file.fault })
  const { content } = file
  if (content.kind === 'null') return { supplies: NONE, flaws: NONE }
  if (content.kind !== 'table') return flawed({ _tag: 'NoTable', source: sourceIn(name, content.line), key: undefined })
  return file.variables ? stockOfDotenv(scope, name, content) : stockOfTable(scope, name, content)
}

function stockOfFile(scope: Scope, file: Layer): Stock {
  const { supplies, flaws } = stockOfContent(scope, file)
  return {
    supplies: scope.program.config?.relativePaths ? supplies.map((one) => withPathsRebased(file.name, one)) : supplies,
    flaws: file.usual ? flaws.map((flaw) => ({ ...flaw, inUsualFile: true })) : flaws,
  }
}

/** Each slot takes its values whole from the highest source that has any: argv, `env`, then `files` from the last. */
export function layer(records: Records, env: Env | undefined, files: ReadonlyArray<Layer> = NONE): Inputs {
  const { argv, scope, found } = records
  // Help and the version must work whatever the environment and the files hold.
  const argvAlone = records.request !== undefined || (env === undefined && files.length === 0)
  if (argvAlone) return { argv, scope, given: found, origins: NONE, flaws: NONE }
  const stocks = [...files.map((file) => stockOfFile(scope, file)), stockOfEnv(scope, env ?? {})]
  const given: Array<ReadonlyArray<Entry> | undefined> = [...found]
  const origins: Array<Origin | undefined> = []
  stocks.forEach(({ supplies }, rank) => {
    for (const { slot, source, key, settings } of supplies) {
      if (found[slot.id] !== undefined) continue
      given[slot.id] = settings
      origins[slot.id] = { rank, source, key }
    }
  })
  return { argv, scope, given, origins, flaws: stocks.flatMap(({ flaws }) => flaws) }
}

/** Data that the caller has already parsed, as a file. */
export function layerOfData({ name, data }: { readonly name: string; readonly data: unknown }): Layer {
  try {
    return { name, content: fromData(data), variables: false }
  } catch (thrown) {
    return { name, fault: thrown instanceof Fault ? thrown : new Fault(messageOf(thrown)) }
  }
}

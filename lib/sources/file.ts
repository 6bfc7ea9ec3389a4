// What one config file has for each slot, whatever its format.
import { messageOf } from '../codec/reason'
import type { Scope } from '../scope/scope'
import { stockOfDotenv } from './dotenv'
import { sourceIn, type Flaw, type Stock, type StockFile } from './inputs'
import { withPathsRebased } from './relative'
import { Fault, fromData, type Layer } from './setting'
import { stockOfTable } from './tables'

function stockOfContent(scope: Scope, file: Layer): Stock {
  const flawed = (flaw: Flaw): Stock => ({ supplies: [], flaws: [flaw] })
  const { name } = file
  if ('fault' in file) return flawed({ _tag: 'Unreadable', source: sourceIn(name, file.fault.line), fault: file.fault })
  const { content } = file
  if (content.kind === 'null') return { supplies: [], flaws: [] }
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

export const asStockFile =
  (file: Layer): StockFile =>
  (scope) =>
    stockOfFile(scope, file)

/** Data that the caller has already parsed, as a file. */
export function fileOfData({ name, data }: { readonly name: string; readonly data: unknown }): StockFile {
  try {
    return asStockFile({ name, content: fromData(data), variables: false })
  } catch (thrown) {
    return asStockFile({ name, fault: thrown instanceof Fault ? thrown : new Fault(messageOf(thrown)) })
  }
}

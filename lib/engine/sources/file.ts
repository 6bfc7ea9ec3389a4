// What one config file has for each slot, whatever its format.
import { messageOf } from '../../base/error'
import type { Scope } from '../scope/scope'
import { settingsOfDotenv } from './dotenv'
import { sourceIn, type InputFault, type SourceSettings } from './inputs'
import { withPathsRebased } from './move-paths'
import { FileFault, fromData, type ParsedFile } from './setting'
import { settingsOfTable } from './tables'

function settingsOfContent(scope: Scope, file: ParsedFile): SourceSettings {
  const faulty = (fault: InputFault): SourceSettings => ({ assignments: [], faults: [fault] })
  const { name } = file
  if ('fault' in file) return faulty({ _tag: 'Unreadable', source: sourceIn(name, file.fault.line), fault: file.fault })
  const { content } = file
  if (content.kind === 'null') return { assignments: [], faults: [] }
  if (content.kind !== 'table') return faulty({ _tag: 'NoTable', source: sourceIn(name, content.line), key: undefined })
  return file.variables ? settingsOfDotenv(scope, name, content) : settingsOfTable(scope, name, content)
}

export function settingsOfFile(scope: Scope, file: ParsedFile): SourceSettings {
  const { assignments, faults, warnings } = settingsOfContent(scope, file)
  return {
    assignments: scope.program.config?.relativePaths
      ? assignments.map((one) => withPathsRebased(file.name, one))
      : assignments,
    faults: file.usual ? faults.map((fault) => ({ ...fault, inUsualFile: true })) : faults,
    warnings,
  }
}

export const asLoadedFile = (file: ParsedFile): ParsedFile => file

/** Data that the caller has already parsed, as a file. */
export function fileOfData({ name, data }: { readonly name: string; readonly data: unknown }): ParsedFile {
  try {
    return { name, content: fromData(data), variables: false }
  } catch (thrown) {
    return { name, fault: thrown instanceof FileFault ? thrown : new FileFault(messageOf(thrown)) }
  }
}

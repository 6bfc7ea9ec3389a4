// What one config file has for each slot, whatever its format.
import { messageOf } from '../../base/error'
import { rootOf } from '../scope/navigate'
import type { Scope } from '../scope/scope'
import { settingsOfDotenv } from './dotenv'
import { MOST_FAULTS, sourceIn, type InputFault, type SourceSettings } from './inputs'
import { isProfileFlag } from './keys'
import { withPathsRebased } from './move-paths'
import { isTableOrNull, partProfiles, profilesIn } from './profiles'
import { FileFault, fromData, type ParsedFile } from './setting'
import { settingsOfTable } from './tables'

const withFaults = (settings: SourceSettings, faults: ReadonlyArray<InputFault>): SourceSettings => ({
  ...settings,
  faults: [...settings.faults, ...faults],
})

function settingsOfContent(scope: Scope, file: ParsedFile): SourceSettings {
  const faulty = (fault: InputFault): SourceSettings => ({ assignments: [], faults: [fault] })
  const { name } = file
  if ('fault' in file) return faulty({ _tag: 'Unreadable', source: sourceIn(name, file.fault.line), fault: file.fault })
  const { content } = file
  if (content.kind === 'null') return { assignments: [], faults: [] }
  if (content.kind !== 'table') return faulty({ _tag: 'NoTable', source: sourceIn(name, content.line), key: undefined })
  if (file.variables) return settingsOfDotenv(scope, name, content)
  const { rest, holders } = partProfiles(rootOf(scope), content)
  const tables = [...holders, ...profilesIn(rootOf(scope), file).map(({ key, setting }) => [key, setting] as const)]
  const misshapen = tables.filter(([, setting]) => !isTableOrNull(setting)).slice(0, MOST_FAULTS)
  return withFaults(
    settingsOfTable(scope, name, rest),
    misshapen.map(([key, { line }]) => ({ _tag: 'NoTable', source: sourceIn(name, line), key })),
  )
}

/** What holds for every table of a file. */
function asFromFile(scope: Scope, file: ParsedFile, { assignments, faults, warnings }: SourceSettings): SourceSettings {
  return {
    assignments: scope.program.config?.relativePaths
      ? assignments.map((one) => withPathsRebased(file.name, one))
      : assignments,
    faults: file.usual ? faults.map((fault) => ({ ...fault, inUsualFile: true })) : faults,
    warnings,
  }
}

/** What a file has outside its profiles. */
export const settingsOfFile = (scope: Scope, file: ParsedFile): SourceSettings =>
  asFromFile(scope, file, settingsOfContent(scope, file))

/** What a file has in the profile `name`, which can neither choose another nor hold any. */
export function settingsOfProfile(scope: Scope, file: ParsedFile, name: string): Array<SourceSettings> {
  return profilesIn(rootOf(scope), file).flatMap(({ name: own, key, setting }) => {
    if (own !== name || setting.kind !== 'table') return []
    const { rest, holders } = partProfiles(rootOf(scope), setting)
    const settings = settingsOfTable(scope, file.name, rest, `${key}.`)
    const choices = [
      ...holders.map(([inner, { line }]) => ({ key: `${key}.${inner}`, source: sourceIn(file.name, line) })),
      ...settings.assignments.filter(({ slot }) => isProfileFlag(slot)),
    ]
    const faults = choices.map(({ key, source }): InputFault => ({ _tag: 'ProfileInProfile', key, source }))
    return asFromFile(scope, file, withFaults(settings, faults))
  })
}

/** Data that the caller has already parsed, as a file. */
export function fileOfData({ name, data }: { readonly name: string; readonly data: unknown }): ParsedFile {
  try {
    return { name, content: fromData(data), variables: false }
  } catch (thrown) {
    return { name, fault: thrown instanceof FileFault ? thrown : new FileFault(messageOf(thrown)) }
  }
}

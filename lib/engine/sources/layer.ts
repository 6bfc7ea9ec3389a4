// The second stage: variables and config files fill the slots that argv left empty.
import type { Env } from '../../base/io'
import type { Records } from '../scan/records'
import { rootOf } from '../scope/navigate'
import { settingsOfFile, settingsOfProfile } from './file'
import { withHomeExpanded } from './home-paths'
import type { Entry, Gathered, Inputs, InputWarning, Origin, SourceSettings } from './inputs'
import { chosenProfile, profileNames } from './profiles'
import { takesTable } from './tables'
import { settingsOfEnv, withSecretFiles } from './variables'

/** No codec will see these, so none can refuse them, and the keys in them would be lost in silence. */
const unreadTables = ({ assignments }: SourceSettings, given: Inputs['given']): Array<InputWarning> =>
  assignments
    .filter(
      ({ slot, settings }) =>
        given[slot.id] !== settings && !takesTable(slot) && settings.some(({ kind }) => kind === 'table'),
    )
    .map(({ slot, source, key }) => ({ _tag: 'UnreadTable', source, key, slot }))

/** Each slot takes its values whole from argv, or else from the last source that has any. */
function stacked({ scope, found }: Records, sources: ReadonlyArray<SourceSettings>): Inputs {
  const given: Array<ReadonlyArray<Entry> | undefined> = [...found]
  const origins: Array<Origin | undefined> = []
  sources.forEach(({ assignments }, rank) => {
    for (const { slot, settings, ...origin } of assignments) {
      if (found[slot.id] !== undefined) continue
      given[slot.id] = settings
      origins[slot.id] = { ...origin, rank }
    }
  })
  // A line of a shared `.env` file that is passed over matters only if nothing else sets its flag.
  const matters = (warning: InputWarning): boolean =>
    warning._tag !== 'NotInFiles' || given[warning.slot.id] === undefined
  const warnings = sources.flatMap((source) => [
    ...(source.warnings?.filter(matters) ?? []),
    ...unreadTables(source, given),
  ])
  return { scope, given, origins, faults: sources.flatMap(({ faults }) => faults), warnings }
}

function withProfile(records: Records, env: Env, files: Gathered['files']): Inputs {
  const { scope } = records
  const ofFiles = (files ?? []).map((file) => settingsOfFile(scope, file))
  const ofEnv = settingsOfEnv(scope, env)
  const plain = stacked(records, [...ofFiles, ofEnv])
  const choice = chosenProfile(plain)
  if (files === undefined || choice === undefined) return plain
  const { slot, name, entry } = choice
  const known = profileNames(rootOf(scope), files)
  if (known.includes(name)) {
    return stacked(records, [...ofFiles, ...files.flatMap((file) => settingsOfProfile(scope, file, name)), ofEnv])
  }
  // A file that is at fault may have been meant to hold it.
  const isInDoubt = plain.faults.some(({ _tag }) => _tag === 'Unreadable' || _tag === 'NoTable')
  if (entry === undefined || isInDoubt) return plain
  return { ...plain, faults: [...plain.faults, { _tag: 'UnknownProfile', slot, entry, known }] }
}

/** Precedence is argv, `env`, the profile, then the rest of the files. Among files the last wins. */
export function layer(records: Records, env: Env | undefined, gathered?: Gathered): Inputs {
  const { scope, found, request } = records
  // Help and the version must work whatever the environment and the files hold.
  if (request !== undefined || (env ?? gathered) === undefined) return { scope, given: found, origins: [], faults: [] }
  const { files, readSecret, home } = gathered ?? {}
  const plain = withProfile(records, env ?? {}, files)
  const inputs = readSecret && scope.program.secretFiles ? withSecretFiles(plain, readSecret) : plain
  return gathered && scope.program.expandHome ? withHomeExpanded(inputs, home) : inputs
}

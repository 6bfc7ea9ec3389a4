// The second stage: variables and config files fill the slots that argv left empty.
import type { Env } from '../../base/io'
import type { Records } from '../scan/records'
import { settingsOfFile } from './file'
import { withHomeExpanded } from './home-paths'
import type { Entry, Gathered, Inputs, Origin, SourceSettings } from './inputs'
import { settingsOfEnv, withSecretFiles } from './variables'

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
  const warnings = sources.flatMap((source) => source.warnings ?? [])
  return { scope, given, origins, faults: sources.flatMap(({ faults }) => faults), warnings }
}

/** Precedence is argv, `env`, then the files from the last. */
export function layer(records: Records, env: Env | undefined, gathered?: Gathered): Inputs {
  const { scope, found, request } = records
  // Help and the version must work whatever the environment and the files hold.
  if (request !== undefined || (env ?? gathered) === undefined) return { scope, given: found, origins: [], faults: [] }
  const { files = [], readSecret, home } = gathered ?? {}
  const plain = stacked(records, [...files.map((file) => settingsOfFile(scope, file)), settingsOfEnv(scope, env ?? {})])
  const inputs = readSecret && scope.program.secretFiles ? withSecretFiles(plain, readSecret) : plain
  return gathered && scope.program.expandHome ? withHomeExpanded(inputs, home) : inputs
}

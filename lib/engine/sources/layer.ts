// The second stage: variables and config files fill the slots that argv left empty.
import type { Env } from '../../base/io'
import type { Records } from '../scan/records'
import type { Entry, Inputs, Layers, Origin } from './inputs'
import { settingsOfEnv } from './variables'

const NONE: ReadonlyArray<never> = []

/** Each slot takes its values whole from the highest source that has any: argv, `env`, then `files` from the last. */
export function layer(records: Records, env: Env | undefined, layers?: Layers): Inputs {
  const { scope, found } = records
  // Help and the version must work whatever the environment and the files hold.
  const argvAlone =
    records.request !== undefined || (layers === undefined && (env === undefined || !scope.readsVariables))
  if (argvAlone) return { scope, given: found, origins: NONE, faults: NONE }
  const files = layers?.files ?? NONE
  const sources = [...files.map((read) => read(scope)), settingsOfEnv(scope, env ?? {})]
  const given: Array<ReadonlyArray<Entry> | undefined> = [...found]
  const origins: Array<Origin | undefined> = []
  sources.forEach(({ assignments }, rank) => {
    for (const { slot, settings, ...origin } of assignments) {
      if (found[slot.id] !== undefined) continue
      given[slot.id] = settings
      origins[slot.id] = { ...origin, rank }
    }
  })
  const inputs = {
    scope,
    given,
    origins,
    faults: sources.flatMap(({ faults }) => faults),
  }
  return layers?.amend?.(inputs) ?? inputs
}

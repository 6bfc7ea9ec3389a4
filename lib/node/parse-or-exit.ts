import { runner } from '../run/standard'
import type { Root } from '../schema/tree'
import { runAsProcess } from './main'

/**
 * For a script: the config, from the real argv, variables and config files. After help, the version, completion or an
 * error, the promise never settles, and the process ends as under `main`.
 */
export function parseOrExit<A>(program: Root<A>): Promise<A> {
  return new Promise((resolve) => {
    let hasConfig = false
    const run = runner(program, (config) => {
      hasConfig = true
      // From here on the process is the script's own.
      stopWatching()
      resolve(config)
    })
    const stopWatching = runAsProcess(run, () => !hasConfig)
  })
}

import type { Io } from '../io'
import type { Style } from '../text/terminal'
import { environment } from './env'
import { drain, write } from './output'
import { readFile, readStdin } from './read'
import { styleOf } from './style'

/** None if the folder has been deleted, or if the runtime will not tell. */
function workingFolder(): string | undefined {
  try {
    return process.cwd()
  } catch {
    return undefined
  }
}

/** The real `Io`. It opens and asks for nothing until that is used. */
export const io: Io = /* @__PURE__ */ Object.freeze({
  out: (text: string): void => write('stdout', text),
  err: (text: string): void => write('stderr', text),
  drain,
  get env(): Io['env'] {
    return environment()
  },
  get cwd(): string | undefined {
    return workingFolder()
  },
  readFile,
  readStdin,
  style: /* @__PURE__ */ Object.freeze({
    get out(): Style {
      return styleOf('stdout')
    },
    get err(): Style {
      return styleOf('stderr')
    },
  }),
})

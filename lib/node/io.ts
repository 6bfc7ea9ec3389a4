import { quietly } from '../base/error'
import type { Io, Style, Terminal } from '../base/io'
import { ON_OUTCOME, type LineOutcome } from '../run/ending'
import { environment, isReadable, styleOf } from './env'
import { drain, write } from './output'
import { fileStatus, readFile, readPipe, readStdin, realPath, userId } from './read'

const outcomes = /* @__PURE__ */ new Set<LineOutcome>()

/** The real `Io` calls this for each line that the library reads with it. */
function noteOutcome(outcome: LineOutcome): void {
  outcomes.add(outcome)
}

/** Whether the program has asked to exit, or the library has answered its line and no handler may have left work. */
export const hasEnded = (): boolean => outcomes.has('exited') || (outcomes.has('answered') && !outcomes.has('accepted'))

/** None if the folder has been deleted, or if the runtime will not tell. */
const workingFolder = (): string | undefined => quietly(() => process.cwd())

function terminal(): Terminal | undefined {
  // A variable that cannot be read might say that nobody is there.
  if (!isReadable() || !process.stderr.isTTY) return undefined
  // This leaves standard input unopened unless it is a terminal.
  if (!process.getBuiltinModule('node:tty').isatty(0)) return undefined
  return { input: process.stdin, output: process.stderr }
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
  get platform(): string {
    return process.platform
  },
  readFile,
  readPipe,
  fileStatus,
  realPath,
  userId,
  readStdin,
  terminal,
  [ON_OUTCOME]: noteOutcome,
  style: /* @__PURE__ */ Object.freeze({
    get out(): Style {
      return styleOf('stdout')
    },
    get err(): Style {
      return styleOf('stderr')
    },
  }),
})

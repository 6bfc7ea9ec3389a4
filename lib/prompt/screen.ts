// The state of the terminal during a question, and putting it back however the question ends.
import type { CommonOptions } from '@clack/prompts'

/* eslint-disable no-restricted-globals -- Signals reach only the process, and @clack/prompts reads it too. */

type Readable = NonNullable<CommonOptions['input']>
type Writable = NonNullable<CommonOptions['output']>

/** What a `Terminal` holds. Streams that are no real terminal lack the optional members. */
export interface Streams {
  readonly input: Readable & { readonly isTTY?: boolean; readonly isRaw?: boolean; setRawMode?(isRaw: boolean): void }
  readonly output: Writable & { readonly isTTY?: boolean; columns?: number; rows?: number }
}

/** These hide the cursor and turn bracketed paste on, and undo both. */
const ENTER = '\x1b[?25l\x1b[?2004h'
const LEAVE = '\x1b[?2004l\x1b[?25h'

/** The signals that end a process, each with the code that a shell then reports. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 }

function dieOf(signal: string, code: number): void {
  try {
    process.kill(process.pid, signal)
  } catch {
    // Windows cannot send every signal, and Deno may lack the permission.
    process.exit(code)
  }
}

/** Gives a function that turns the mode for questions on or off. It is also turned off before the process ends. */
export function modeSwitch({ input, output }: Streams): (isOn: boolean) => void {
  const wasRaw = input.isRaw === true
  let isWanted = false
  let isOn = false

  function onSignal(signal: string, code: number): void {
    turn(false)
    if (process.listenerCount(signal) === 0) dieOf(signal, code)
    // The program's own listener decides. If the process lives on, so does the question.
    else setImmediate(() => turn(isWanted))
  }

  const listeners = new Map<string, () => void>([['exit', () => turn(false)]])
  for (const [signal, code] of Object.entries(SIGNALS)) listeners.set(signal, () => onSignal(signal, code))

  function turn(on: boolean): void {
    if (on === isOn) return
    isOn = on
    const events: NodeJS.EventEmitter = process
    if (on && input.isTTY) listeners.forEach((listener, name) => events.prependListener(name, listener))
    input.setRawMode?.(on || wasRaw)
    if (output.isTTY) output.write(on ? ENTER : LEAVE)
    if (!on) listeners.forEach((listener, name) => events.off(name, listener))
  }

  return (on) => {
    isWanted = on
    turn(on)
  }
}

/** Sets a size, and gives a function that takes it back unless the terminal has been resized. */
function lend(stream: Streams['output'], side: 'columns' | 'rows', size: number): () => void {
  const before = stream[side]
  if (before) return () => undefined
  Reflect.set(stream, side, size)
  return () => {
    if (stream[side] === size) Reflect.set(stream, side, before)
  }
}

/**
 * Gives a size to a terminal that reports none, as in some containers, and returns a function that undoes that. Older
 * versions of @clack/prompts take the width from standard output, wherever they draw.
 */
export function assumeSize({ output }: Streams, width = 80): () => void {
  const undoers = [lend(output, 'columns', width), lend(output, 'rows', 24)]
  if (output.isTTY) undoers.push(lend(process.stdout, 'columns', output.columns ?? width))
  return () => undoers.forEach((undo) => undo())
}

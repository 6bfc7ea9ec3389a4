// The keys of one question. @clack/prompts reads them from a stream of ours, so it never sees a paste that is refused.
import { burstOf, waitAfter } from './paste'
import { modeSwitch, type Streams } from './screen'

/** What Node's readline needs of a terminal's input. */
export type Keys = Streams['input'] & NodeJS.WritableStream & { isRaw: boolean }

export interface Keyboard {
  readonly keys: Keys
  /** Stops reading, and leaves the terminal as it was. */
  readonly close: () => Promise<void>
}

export interface KeyboardEvents {
  /** A paste was dropped, for this reason. */
  readonly onRefusal: (reason: string) => void
  readonly onError: (error: unknown) => void
}

function keysOf(setMode: (isOn: boolean) => void): Keys {
  // eslint-disable-next-line no-restricted-globals -- An import would keep the entry out of bundles for other platforms.
  const { PassThrough } = process.getBuiltinModule('node:stream')
  const keys: Keys = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode(isRaw: boolean): void {
      keys.isRaw = isRaw
      setMode(isRaw)
    },
  })
  return keys
}

/** Calls `done` after a time, unless the function that it gives is called first. Input that is waiting comes first. */
function afterSilence(milliseconds: number, done: () => void): () => void {
  let immediate: ReturnType<typeof setImmediate> | undefined
  const timer = setTimeout(() => {
    immediate = setImmediate(done)
  }, milliseconds)
  return () => {
    clearTimeout(timer)
    clearImmediate(immediate)
  }
}

/** Starts to read the terminal. */
export function openKeyboard(streams: Streams, { onRefusal, onError }: KeyboardEvents): Keyboard {
  const { input } = streams
  const setMode = modeSwitch(streams)
  const keys = keysOf(setMode)
  const decoder = new TextDecoder()
  let held = ''
  let stopWaiting: (() => void) | undefined

  function passOn(): void {
    const burst = burstOf(held)
    held = ''
    if ('refusal' in burst) onRefusal(burst.refusal)
    else keys.write(burst.keys)
  }

  function onData(chunk: Uint8Array | string): void {
    stopWaiting?.()
    held += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
    const wait = waitAfter(held)
    if (wait === 0) passOn()
    else stopWaiting = afterSilence(wait, passOn)
  }

  function onEnd(): void {
    stopWaiting?.()
    passOn()
    keys.end()
  }

  input.on('data', onData).on('end', onEnd).on('error', onError).resume()
  if (input.readableEnded) keys.end()

  async function close(): Promise<void> {
    stopWaiting?.()
    setMode(false)
    input.off('data', onData).off('end', onEnd).off('error', onError).pause()
    // Node stops reading standard input a tick after a pause, even if the handler has begun to read by then.
    await new Promise((resolve) => setImmediate(resolve))
  }

  return { keys, close }
}

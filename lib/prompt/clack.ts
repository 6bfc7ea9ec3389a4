// Questions on a terminal, drawn by @clack/prompts.
import type * as Clack from '@clack/prompts'
import { shown } from '../base/display'
import { messageOf } from '../codec/reason'
import type { Io, Terminal } from '../io'
import { paint } from '../text/terminal'
import { Cancelled, type Asker, type LineQuestion, type Option, type Topic } from './asker'

type Streams = Required<Pick<Clack.CommonOptions, 'input' | 'output'>>
type Input = Streams['input'] & { readonly isRaw?: boolean }
type Common = Streams & { readonly message: string; readonly signal: AbortSignal }

const CTRL_D = '\x04'

/**
 * Calls `onEnd` when no more keys can come, and gives a function that stops watching. Clack would wait for ever: Node's
 * readline leaves raw mode at Ctrl-D on an empty line, and pauses the input when a stopped job goes on.
 */
function watch(input: Input, isLine: boolean, onEnd: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const lookSoon = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined
      if (input.isRaw) input.resume()
      else onEnd()
    })
  }
  const onKey = (key: unknown): void => {
    if (key !== CTRL_D) return
    // In a line that has text, it deletes a character.
    if (isLine) lookSoon()
    else onEnd()
  }
  input.on('keypress', onKey).on('pause', lookSoon).on('end', onEnd)
  return () => {
    clearTimeout(timer)
    input.off('keypress', onKey).off('pause', lookSoon).off('end', onEnd)
    input.pause()
  }
}

function messageFor({ name, description, notes }: Topic): string {
  const title = description === undefined ? name : `${name}: ${description}`
  return notes.length === 0 ? title : `${title} (${notes.join('; ')})`
}

function askerOf(clack: typeof Clack, { input, output }: Streams): Asker {
  async function ask<A>(topic: Topic | LineQuestion, draw: (common: Common) => Promise<A | symbol>): Promise<A> {
    const ending = new AbortController()
    const stopWatching = watch(input, 'check' in topic, () => ending.abort())
    try {
      const answer = await draw({ input, output, message: messageFor(topic), signal: ending.signal })
      if (typeof answer === 'symbol') throw new Cancelled()
      return answer
    } finally {
      stopWatching()
    }
  }
  return {
    line: (question) => {
      const { secret, check } = question
      const validate = (text = ''): string | undefined => check(text)
      return ask<string>(question, (common) =>
        secret ? clack.password({ ...common, validate, clearOnError: true }) : clack.text({ ...common, validate }),
      )
    },
    pick: async <A>(topic: Topic, options: ReadonlyArray<Option<A>>) => {
      const boxed = options.map((option) => ({ ...option, value: option }))
      const picked = await ask<Option<A>>(topic, (common) => clack.select({ ...common, options: boxed }))
      return picked.value
    },
    confirm: (topic) => ask<boolean>(topic, (common) => clack.confirm({ ...common, initialValue: false })),
  }
}

function whyUnloaded(thrown: unknown): string {
  const { code } = Object(thrown) as { readonly code?: unknown }
  const isAbsent = code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND'
  return isAbsent ? 'is not installed' : `cannot be loaded (${shown(messageOf(thrown), 300)})`
}

/** Loads the library. If that fails, it says so on `err` and gives nothing. */
export async function clackAsker(terminal: Terminal, io: Io): Promise<Asker | undefined> {
  try {
    return askerOf(await import('@clack/prompts'), terminal as Streams)
  } catch (thrown) {
    const why = `cannot ask for what is missing: @clack/prompts ${whyUnloaded(thrown)}`
    io.err(`${paint(io.style.err, 'red', 'error:')} ${why}; run 'npm install @clack/prompts'\n`)
    return undefined
  }
}

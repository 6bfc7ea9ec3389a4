// Questions on a terminal, drawn by @clack/prompts.
import type * as Clack from '@clack/prompts'
import { shown } from '../base/display'
import { messageOf } from '../base/error'
import type { Io, Terminal } from '../base/io'
import { paint } from '../help/terminal/style'
import { Cancelled, Unreadable, type Asker, type LineQuestion, type Option, type Topic } from './asker'
import { openKeyboard, type Keys } from './keyboard'
import { assumeSize, type Streams } from './screen'

/** What each kind of question is drawn with. Only a line has a use for `validate`. */
interface Common extends Required<Pick<Clack.CommonOptions, 'input' | 'output' | 'signal'>> {
  readonly message: string
  readonly validate: (text?: string) => string | undefined
}

const CTRL_D = '\x04'

/**
 * Calls `onEnd` when no more keys can come, and gives a function that stops watching. Clack would wait for ever: Node's
 * readline leaves raw mode at Ctrl-D on an empty line, and pauses the input when a stopped job goes on.
 */
function watch(input: Keys, isLine: boolean, onEnd: () => void): () => void {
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
  }
}

function messageFor({ name, description, notes }: Topic): string {
  const title = description === undefined ? name : `${name}: ${description}`
  return notes.length === 0 ? title : `${title} (${notes.join('; ')})`
}

/** Puts one question, and leaves the terminal as it was. */
async function ask<A>(
  streams: Streams,
  width: number | undefined,
  topic: Topic | LineQuestion,
  draw: (common: Common) => Promise<A | symbol>,
): Promise<A> {
  const check = 'check' in topic ? topic.check : undefined
  const ending = new AbortController()
  let failure: Unreadable | undefined
  let refusal: string | undefined

  function validate(text = ''): string | undefined {
    const reason = refusal ?? check?.(text)
    refusal = undefined
    return reason
  }

  const { keys, close } = openKeyboard(streams, {
    onRefusal: (reason) => {
      if (check === undefined) return
      // Clack shows a reason only for an answer that was entered.
      refusal = reason
      keys.write('\r')
    },
    onError: (error) => {
      failure ??= new Unreadable(messageOf(error))
      // Clack cannot be stopped while it sets the terminal up, which may be what failed.
      queueMicrotask(() => ending.abort())
    },
  })
  const stopWatching = watch(keys, check !== undefined, () => ending.abort())
  const restoreSize = assumeSize(streams, width)
  try {
    const { output } = streams
    const answer = await draw({ input: keys, output, message: messageFor(topic), signal: ending.signal, validate })
    if (typeof answer === 'symbol') throw failure ?? new Cancelled()
    return answer
  } finally {
    restoreSize()
    stopWatching()
    await close()
  }
}

function askerOf(clack: typeof Clack, streams: Streams, width: number | undefined): Asker {
  return {
    line: async (question) => {
      const answer = await ask<string | undefined>(streams, width, question, (common) =>
        question.secret ? clack.password({ ...common, clearOnError: true }) : clack.text(common),
      )
      // Up to version 1.5.1, an empty password is undefined.
      return answer ?? ''
    },
    pick: async <A>(topic: Topic, options: ReadonlyArray<Option<A>>) => {
      const boxed = options.map((option) => ({ ...option, value: option }))
      const picked = await ask<Option<A>>(streams, width, topic, (common) =>
        clack.select({ ...common, options: boxed }),
      )
      return picked.value
    },
    confirm: (topic) =>
      ask<boolean>(streams, width, topic, (common) => clack.confirm({ ...common, initialValue: false })),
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
    return askerOf(await import('@clack/prompts'), terminal as Streams, io.style.err.width)
  } catch (thrown) {
    const why = `cannot ask for what is missing: @clack/prompts ${whyUnloaded(thrown)}`
    io.err(`${paint(io.style.err, 'red', 'error:')} ${why}; run 'npm install @clack/prompts'\n`)
    return undefined
  }
}

// The environment. Deno asks before a variable is read without permission, or throws if there is nobody to ask.
import { escape } from '../base/display'
import { messageOf } from '../base/error'
import type { Io, Style } from '../base/io'
import { write, type Name } from './output'

const variable = (name: string): string | undefined => (isReadable(name) ? process.env[name] : undefined)

/** Node's own rules, with an empty variable as one that is unset. */
function wantsColor(isTerminal: boolean): boolean {
  // A variable that cannot be read might say no.
  if (!['FORCE_COLOR', 'NO_COLOR', 'TERM'].every(isReadable)) return false
  const forced = variable('FORCE_COLOR')
  if (forced) return ['1', '2', '3', 'true'].includes(forced)
  const isDisabled = variable('NO_COLOR') || variable('NODE_DISABLE_COLORS') || variable('TERM') === 'dumb'
  return isTerminal && !isDisabled
}

/** The width and colour that suit a stream. */
export function styleOf(name: Name): Style {
  const terminal = process[name].isTTY ? process[name] : undefined
  const width = terminal?.columns || Number(variable('COLUMNS')) || undefined
  return { color: wantsColor(terminal !== undefined), width }
}

interface Host {
  readonly Deno?: {
    readonly permissions: { querySync(request: { name: 'env'; variable?: string }): { readonly state: string } }
  }
}

/** Whether a variable, or with none named every variable, can be read with no question and no error. */
export function isReadable(variable?: string): boolean {
  const permissions = (globalThis as Host).Deno?.permissions
  return permissions === undefined || permissions.querySync({ name: 'env', variable }).state === 'granted'
}

let hasWarned = false

function readOrWarn(name: string | symbol): unknown {
  try {
    return Reflect.get(process.env, name)
  } catch (refusal) {
    if (!hasWarned)
      write('stderr', `warning: variables that cannot be read count as unset: ${escape(messageOf(refusal))}\n`)
    hasWarned = true
    return undefined
  }
}

/** The process's variables. One that may not be read is unset, and the first such gives a warning. */
export function environment(): Io['env'] {
  if (isReadable()) return process.env
  // The target is empty because a proxy checks each answer against its target, which would be refused in turn.
  return new Proxy(
    {},
    {
      get: (_, name) => readOrWarn(name),
      set: (_, name, value) => Reflect.set(process.env, name, value),
      has: (_, name) => readOrWarn(name) !== undefined,
      ownKeys: () => Reflect.ownKeys(process.env),
      getOwnPropertyDescriptor: (_, name) => {
        const value = readOrWarn(name)
        return typeof value === 'string' ? { value, writable: true, enumerable: true, configurable: true } : undefined
      },
    },
  )
}

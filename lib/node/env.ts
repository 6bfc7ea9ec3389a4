// The environment. Deno asks before a variable is read without permission, or throws if there is nobody to ask.
import { escape } from '../base/display'
import { messageOf } from '../base/error'
import type { Io } from '../base/io'
import { write } from './output'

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

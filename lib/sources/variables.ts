// What the environment and `.env` files have for each slot.
import { isLeft } from 'fp-ts/lib/Either.js'
import { attempt } from '../codec/codec'
import type { Source } from '../result'
import { allScopes, rootOf } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { sourceIn, type Flaw, type Stock, type Supply } from './inputs'
import { normal, settable } from './keys'
import { duplicateKey, scalar, textOf } from './setting'
import type { Table } from './tables'

export type Env = Readonly<Record<string, string | undefined>>

/** An empty variable is a value only if the codec accepts empty text. A repeated flag's is split at commas. */
function supplyOf(slot: Slot, source: Source, key: string, text: string): Array<Supply> {
  if (text === '' && isLeft(attempt(slot.leaf.codec, ''))) return []
  const line = source._tag === 'File' ? source.line : undefined
  const items = text === '' ? [] : text.split(',')
  const settings = (slot.repeated ? items : [text]).map((part) => scalar(part, line))
  return [{ slot, source, key, settings }]
}

export function stockOfEnv(scope: Scope, env: Env): Stock {
  const supplies = scope.chain
    .flatMap(({ flags }) => flags)
    .flatMap((slot) => {
      const name = slot.variable
      const text = name === undefined ? undefined : env[name]
      return name !== undefined && typeof text === 'string' ? supplyOf(slot, { _tag: 'Env', name }, name, text) : []
    })
  return { supplies, flaws: [] }
}

/** The slots of these scopes by their names in a `.env` file. */
export const dotenvNames = (scopes: ReadonlyArray<Scope>): Map<string, Slot> =>
  new Map(
    scopes
      .flatMap(settable)
      .map((slot) => [slot.variable ?? normal(slot.leaf.name).replaceAll('-', '_').toUpperCase(), slot]),
  )

/** Other tools read the same `.env` file, so only the program's own variables can be unknown or stand twice. */
export function stockOfDotenv(scope: Scope, file: string, content: Table): Stock {
  const entered = dotenvNames(scope.chain)
  const declared = dotenvNames(allScopes(rootOf(scope)))
  const prefix = scope.program.envPrefix?.replace(/_?$/, '_')
  const firstLines = new Map<string, number | undefined>()
  const supplies: Array<Supply> = []
  const flaws: Array<Flaw> = []
  for (const [key, setting] of content.entries) {
    const slot = entered.get(key)
    const source = sourceIn(file, setting.line)
    if (firstLines.has(key)) {
      flaws.push({ _tag: 'Unreadable', source, fault: duplicateKey(key, firstLines.get(key), setting.line) })
    } else if (slot !== undefined) {
      firstLines.set(key, setting.line)
      supplies.push(...supplyOf(slot, source, key, textOf(setting)))
    } else if (prefix !== undefined && key.startsWith(prefix) && !declared.has(key)) {
      flaws.push({ _tag: 'UnknownVariable', source, key })
    }
  }
  return { supplies, flaws }
}

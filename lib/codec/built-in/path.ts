import { right } from 'fp-ts/lib/Either.js'
import { unchanged } from '../../base/data'
import { checkType, isText, type TypeCheck } from '../../base/type-checks'
import { builtIn, type ValueCodec } from '../codec'

/** Any text, unchanged, that completes as a file name. */
export const path: ValueCodec<string> = builtIn({
  decode: right,
  encode: unchanged,
  metavar: 'PATH',
  shape: { kind: 'path' },
})

const ENDING: TypeCheck = [
  (value) => isText(value) && new RegExp('^[^/\\\\*?\\p{Cc}]+$', 'u').test(value),
  'the end of a file name, such as ".json"',
]

/** As `path`, but completion offers only folders and the files with one of these endings. It accepts any text. */
export function file(...endings: ReadonlyArray<string>): ValueCodec<string> {
  for (const ending of endings) checkType('each input of file', ending, ENDING)
  const shape = { kind: 'path', ...(endings.length > 0 && { endings: Object.freeze(endings) }) } as const
  return builtIn({ decode: right, encode: unchanged, metavar: 'FILE', shape })
}

/** As `path`, but completion offers only folders. It accepts any text. */
export const folder: ValueCodec<string> = builtIn({
  decode: right,
  encode: unchanged,
  metavar: 'DIR',
  shape: { kind: 'path', foldersOnly: true },
})

import { FileFault } from '../engine/sources/setting'

/** By the byte order mark, or else by the zero byte that UTF-16 puts beside an ASCII first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && second !== undefined)
    ? 'utf-16be'
    : 'utf-8'
}

/** Stands for a byte that is not UTF-8. It is half a surrogate pair, which no decoded text holds. */
const STRAY_BYTE = '\ud800'

export const hasStrayByte = (text: string): boolean => new RegExp('\\p{Surrogate}', 'u').test(text)

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length

function decoded(bytes: Uint8Array, keepsStrayBytes: boolean): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    if (keepsStrayBytes && encoding === 'utf-8') return lossy.replaceAll('\ufffd', STRAY_BYTE)
    const line = lineAt(lossy, lossy.indexOf('\ufffd'))
    throw new FileFault(`it is not valid ${encoding.toUpperCase()}; save it as UTF-8`, line)
  }
}

function withoutNul(text: string): string {
  const zero = text.indexOf('\0')
  if (zero >= 0) throw new FileFault('it holds a NUL byte, so it is not UTF-8 or UTF-16 text', lineAt(text, zero))
  return text
}

/** A file's text, with no byte order mark and with `\n` for every line break. */
export const decodeText = (bytes: Uint8Array, keepsStrayBytes = false): string =>
  withoutNul(decoded(bytes, keepsStrayBytes).replace(/\r\n?/g, '\n'))

/** A file's text, with no byte order mark and with its line breaks as they are. */
export const decodeExactly = (bytes: Uint8Array): string => withoutNul(decoded(bytes, false))

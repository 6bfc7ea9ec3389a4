import { FileFault } from '../sources/setting'

/** By the byte order mark, or else by the zero byte that UTF-16 puts beside an ASCII first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && second !== undefined)
    ? 'utf-16be'
    : 'utf-8'
}

/** Stands for a byte that is not UTF-8. It is half a surrogate pair, which no decoded text holds. */
const STRAY_BYTE = '\ud800'

export const hasStrayByte = (text: string): boolean => /\p{Surrogate}/u.test(text)

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length

/** A file's text, with no byte order mark and with `\n` for every line break. */
export function decodeText(bytes: Uint8Array, keepsStrayBytes = false): string {
  const encoding = encodingOf(bytes)
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    if (keepsStrayBytes && encoding === 'utf-8') return normalized(lossy.replaceAll('\ufffd', STRAY_BYTE))
    throw new FileFault(
      `it is not valid ${encoding.toUpperCase()}; save it as UTF-8`,
      lineAt(lossy, lossy.indexOf('\ufffd')),
    )
  }
  return normalized(text)
}

function normalized(decoded: string): string {
  const text = decoded.replace(/\r\n?/g, '\n')
  const zero = text.indexOf('\0')
  if (zero >= 0) throw new FileFault('it holds a NUL byte, so it is not UTF-8 or UTF-16 text', lineAt(text, zero))
  return text
}

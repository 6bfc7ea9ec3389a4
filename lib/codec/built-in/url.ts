import { right } from 'fp-ts/lib/Either.js'
import { quietly } from '../../base/error'
import { builtIn, expecting, type Decoded, type ValueCodec } from '../codec'

const ABSOLUTE_URL = 'a URL such as https://example.com'

/** The URL parser takes quadratic time over an international host name. No real one is near this long. */
function hasHugeHost(text: string): boolean {
  const [, authority = ''] = /^[^:]*(?:https?|wss?|ftp|file):[\\/]*([^\\/?#]*)/i.exec(text) ?? []
  const host = authority.slice(authority.lastIndexOf('@') + 1)
  return host.length > 4096 && /[^ -~]|%|xn--/i.test(host)
}

function decodeUrl(text: string): Decoded<URL> {
  // The URL parser would drop tabs and line breaks, and find a scheme in `localhost:8080` and `C:\dir`.
  const misread = /[\t\n\r]/.test(text) || /^[a-z]:|^(?!tel:)[^:/]+:(?:\d{1,5}(?:\/|$)|$)/i.test(text)
  // Once Node 20 has optimised a call of `URL.canParse`, it refuses text outside ASCII.
  // It would also take `a,http` for the host of `http://a,http://b`, and `https` for that of `https://https://a`.
  const isSeveral = /^[^:/]+:\/\/[^/?#]*:\/\/|^(?:https?|wss?|ftp):\/\/(?![^/?#]*@)[^/?#]*,/i.test(text)
  const value = misread || isSeveral || hasHugeHost(text) ? undefined : quietly(() => new URL(text))
  return value === undefined ? expecting(text, ABSOLUTE_URL) : right(value)
}

/** An absolute URL. */
export const url: ValueCodec<URL> = builtIn({
  decode: decodeUrl,
  encode: (value: URL): string => value.href,
  metavar: 'URL',
  expected: ABSOLUTE_URL,
  shape: { kind: 'url' },
})

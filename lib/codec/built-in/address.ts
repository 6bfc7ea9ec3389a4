import { right } from 'fp-ts/lib/Either.js'
import { builtIn, expecting, inPart, needing, type Decoded, type ValueCodec } from '../codec'

/** A place on a network. An IPv6 host has no brackets, and the host of `:8080` is empty. */
export interface Address {
  readonly host: string
  readonly port: number
}

const ADDRESS = 'an address such as example.org:80'

function isIpv4(host: string): boolean {
  const numbers = host.split('.')
  return numbers.length === 4 && numbers.every((digits) => digits !== '' && Number(digits) <= 255)
}

function isName(host: string): boolean {
  if (/^[\d.]+$/.test(host)) return isIpv4(host)
  return host === '*' || !new RegExp('[^\\p{L}\\p{M}\\p{N}._-]|^\\.|\\.\\.', 'u').test(host)
}

/** It may end in a zone, as `fe80::1%eth0` does. */
function isIpv6(host: string): boolean {
  const [, digits] = /^([\da-f:.]{2,45})(?:%[\w.-]+)?$/i.exec(host) ?? []
  return digits !== undefined && URL.canParse(`http://[${digits}]`)
}

function decodeAddress(text: string): Decoded<Address> {
  const colon = text.lastIndexOf(':')
  if (colon < 0 || text.endsWith(']') || text.includes('/')) {
    if (/^\d{1,5}$/.test(text)) return needing(text, `a colon before the port, as in :${text}`)
    return expecting(text, ADDRESS)
  }
  const [before, digits] = [text.slice(0, colon), text.slice(colon + 1)]
  const isBracketed = before.startsWith('[') && before.endsWith(']')
  const host = isBracketed ? before.slice(1, -1) : before
  const refusePart = (name: string, part: string, expected: string): Decoded<never> =>
    inPart({ name, text: part, whole: text, codec: {} }, expecting(part, expected))
  if (!isBracketed && (isIpv6(host) || isIpv6(text))) {
    return needing(text, 'brackets around an IPv6 host, and then a port, as in [::1]:80')
  }
  if (isBracketed && !isIpv6(host)) return refusePart('the host', host, 'an IPv6 address')
  if (!isBracketed && !isName(host)) return refusePart('the host', host, 'a host name or an IP address')
  const isPort = /^\d+$/.test(digits) && Number(digits) <= 65535
  return isPort ? right({ host, port: Number(digits) }) : refusePart('the port', digits, 'a port from 0 to 65535')
}

/** A host and a port: `example.org:80`, `[::1]:80` or `:8080`. */
export const address: ValueCodec<Address> = builtIn({
  decode: decodeAddress,
  encode: ({ host, port }: Address): string => (host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`),
  metavar: 'HOST:PORT',
  expected: ADDRESS,
  shape: { kind: 'address' },
})

// The codecs of values that have a usual notation. Each is read by a file of its own, which Node loads on first use.
import { ADDRESS, decodeAddress, type Address } from './address'
import { builtIn, type ValueCodec } from './codec'
import { DATE, decodeDate } from './date'
import { decodeBytes, decodeDuration, DURATION, encodeBytes, encodeDuration, SIZE } from './units'
import { ABSOLUTE_URL, decodeUrl } from './url'

/** A host and a port: `example.org:80`, `[::1]:80` or `:8080`. */
export const address: ValueCodec<Address> = builtIn({
  decode: decodeAddress,
  encode: ({ host, port }: Address): string => (host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`),
  metavar: 'HOST:PORT',
  expected: ADDRESS,
  shape: { kind: 'address' },
})

/** An ISO 8601 date, or date and time. Without an offset it is UTC, whatever the machine's time zone. */
export const date: ValueCodec<Date> = builtIn({
  decode: decodeDate,
  encode: (value: Date): string => value.toISOString().replace('.000Z', 'Z').replace('T00:00:00Z', ''),
  metavar: 'DATE',
  expected: DATE,
  shape: { kind: 'date' },
})

/** A length of time, such as `1h30m`, `250ms` or `2d`, in whole milliseconds. */
export const duration: ValueCodec<number> = builtIn({
  decode: decodeDuration,
  encode: encodeDuration,
  metavar: 'DURATION',
  expected: DURATION,
  shape: { kind: 'duration' },
})

/** A size, such as `512`, `10MB` (powers of 1000) or `4KiB` (powers of 1024), in whole bytes. */
export const bytes: ValueCodec<number> = builtIn({
  decode: decodeBytes,
  encode: encodeBytes,
  metavar: 'SIZE',
  expected: SIZE,
  shape: { kind: 'bytes' },
})

/** An absolute URL. */
export const url: ValueCodec<URL> = builtIn({
  decode: decodeUrl,
  encode: (value: URL): string => value.href,
  metavar: 'URL',
  expected: ABSOLUTE_URL,
  shape: { kind: 'url' },
})

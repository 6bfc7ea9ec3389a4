// A number or a string in a config file has a type as well as a text. Some codecs want the one, some the other.
import { isRight } from 'fp-ts/lib/Either.js'
import { attempt, derivationOf, type AnyCodec, type Decoded } from '../../codec/codec'
import { jsonOf, type Setting } from './setting'

/** Past this exponent, the plain form of a number is too long to be of use. */
const MAX_EXPONENT = 1000

/** Digits with a point after the first `place` of them, and no needless zero. */
function withPoint(digits: string, place: number): string {
  const padded = '0'.repeat(Math.max(0, -place)) + digits.padEnd(place, '0')
  const point = Math.max(0, place)
  let end = padded.length
  while (end > point && padded[end - 1] === '0') end--
  const whole = padded.slice(0, point).replace(/^0+/, '') || '0'
  return end === point ? whole : `${whole}.${padded.slice(point, end)}`
}

/**
 * The exact value of a number in plain decimal digits: `8080.0` gives `8080`, `1e3` gives `1000` and `0x10` gives `16`.
 * There is none for what is no number in its file's format, an infinity, NaN, or an exponent past ±1000.
 */
export function decimalOf(setting: Setting): string | undefined {
  if (setting.kind !== 'scalar' || setting.json === undefined) return undefined
  if (/^0[xob]/.test(setting.text)) return setting.json
  const parts = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(setting.text.replaceAll('_', ''))
  if (parts === null) return undefined
  const [, sign, whole = '', fraction = '', exponent = '0'] = parts
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined
  const size = withPoint(whole + fraction, whole.length + Number(exponent))
  return sign === '-' ? `-${size}` : size
}

export const isNumber = (result: Decoded<unknown>): boolean =>
  isRight(result) && (typeof result.right === 'number' || typeof result.right === 'bigint')

/**
 * For a codec that has refused a scalar as it is written, the other text that it accepts: the JSON of `True` or
 * `"hello"` for a `json` codec, and the plain decimal of `8080.0` or `0x10` for one that gives a number.
 */
export function typedText(codec: AnyCodec, setting: Setting): string | undefined {
  if (setting.kind !== 'scalar' || setting.untyped) return undefined
  const derived = derivationOf(codec)
  if (derived !== undefined) return typedText(derived.of, setting)
  if (codec.shape?.kind === 'json') return isRight(attempt(codec, jsonOf(setting))) ? jsonOf(setting) : undefined
  if (codec.shape?.kind === 'list') return typedText(codec.shape.item, setting)
  const decimal = decimalOf(setting)
  return decimal !== undefined && decimal !== setting.text && isNumber(attempt(codec, decimal)) ? decimal : undefined
}

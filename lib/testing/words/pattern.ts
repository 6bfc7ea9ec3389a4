// Text that a regular expression matches. fast-check makes it, from a plainer expression that matches about the same.
import * as fc from 'fast-check'
import { quietly } from '../../base/error'
import { wordsOfValues, type Words } from './draw-words'
import { TEXT_NOTATION } from './text'

const CHARACTER_CLASS = /\[(?:\\.|[^\]\\])*\]/.source
const GROUP = /\((?:\\.|[^()\\])*\)/.source
const LOOKAROUND = `\\(\\?<?[=!](?:\\\\.|${CHARACTER_CLASS}|${GROUP}|[^()\\\\[])*\\)`
const TOKEN = new RegExp(`${LOOKAROUND}|${CHARACTER_CLASS}|\\\\[pP]\\{[^}]*\\}|\\\\.|\\(\\?<\\w+>|[$^]`, 'gs')

const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at))
const ALPHABET = [...PRINTABLE_ASCII, ...'éßЖαש日あ한٣😀\t']

const literal = (character: string): string => character.replace(/[$()*+./?[\\\]^{|}]/, '\\$&')

/** fast-check refuses assertions and names. It also fills an open class from ASCII, and never ends if none of that fits. */
function plainer(token: string, flags: string): string {
  const isAssertion = /^(?:\(\?<?[=!]|\\[bB]$|[$^]$)/.test(token)
  if (isAssertion) return ''
  if (token.startsWith('(')) return '('
  const isOpenClass = token.startsWith('[^') || /\\[pP]\{/.test(token)
  if (!isOpenClass) return token
  const matcher = new RegExp(`^${token}$`, flags)
  return `(?:${ALPHABET.filter((character) => matcher.test(character))
    .map(literal)
    .join('|')})`
}

/** Undefined for an expression that fast-check cannot follow, such as one with a back reference. */
export function patternWords({ source, flags }: RegExp): Words | undefined {
  const matching = quietly(() => {
    const plain = source.replace(TOKEN, (token) => plainer(token, flags))
    return fc.stringMatching(new RegExp(`^(?:${plain})$`, /[uv]/.test(flags) ? 'u' : ''), { size: 'small' })
  })
  return (
    matching &&
    wordsOfValues(TEXT_NOTATION, ({ random, bias }) => matching.generate(random, bias).value.replaceAll('\0', ''))
  )
}

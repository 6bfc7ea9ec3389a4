import { join } from 'node:path'
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as Go from '../../lib/go'
import { argvAnswer, usageAnswer, valueAnswer } from '../support/go'
import { ROOT } from '../support/results'
import { need, output } from '../support/tools'

const CASES = Number(process.env.GO_CASES ?? 3000)

const glued = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''))
const digits = [
  '0',
  '1',
  '7',
  '8',
  '9',
  '_',
  '+',
  '-',
  '9223372036854775807',
  '9223372036854775808',
  '18446744073709551615',
]
const hex = fc.tuple(
  fc.bigInt(0n, 2n ** 70n),
  fc.oneof(fc.integer({ min: -1150, max: -1050 }), fc.integer({ min: -80, max: 1030 })),
)
const odd = glued(
  'a',
  ' ',
  '"',
  '\\',
  '`',
  '\n',
  '\t',
  '\x07',
  '\x00',
  '\x7f',
  '\x85',
  '\xa0',
  '\xad',
  'é',
  '\u200b',
  '\u2028',
  '\ufeff',
  '\ufffd',
  '\ue000',
  '日',
  '😀',
  '\u{e0001}',
  '$1',
  '%s',
)
const TEXTS = {
  bool: glued('t', 'T', 'rue', 'RUE', 'f', 'F', 'alse', '0', '1'),
  string: odd,
  int64: glued(...digits, '0x', '0X', '0b', '0o', 'f', 'z', ' '),
  uint64: glued(...digits, '0x', '0B', '0O', 'F', 'é'),
  float64: fc.oneof(
    glued(...digits, '.', 'e', 'E', 'p', '0x', 'f', 'inf', 'inity', 'NaN', '308', '324'),
    hex.map(([mantissa, exponent]) => `0x${mantissa.toString(16)}.8p${exponent}`),
    fc.double().map(String),
  ),
  duration: fc.oneof(
    glued(
      ...digits,
      '.',
      'ns',
      'us',
      '\u00b5s',
      '\u03bcs',
      'ms',
      's',
      'm',
      'h',
      'd',
      '2562047h',
      '.3333333333333333333333',
    ),
    fc
      .tuple(fc.nat(3e6), fc.bigInt(0n, 10n ** 22n), fc.constantFrom('h', 'm', 's', 'ms', 'us', 'ns'))
      .map(([whole, fraction, unit]) => `${whole}.${fraction}${unit}`),
  ),
}
const values = fc.oneof(...Object.entries(TEXTS).map(([type, text]) => fc.record({ type: fc.constant(type), text })))

const flag = fc.tuple(
  fc.constantFrom('-', '-', '--', '---'),
  fc.constantFrom('addr', 'n', 'id', 'timeout', 'tag', 'quiet', 'v', 'cache', 'h', 'help', 'vv', 'é', ''),
)
const value = fc.oneof(fc.constantFrom('1', '0', '1s', 'true', '-', '--', '-7'), odd)
const word = fc.oneof(
  flag.map((parts) => parts.join('')),
  fc.tuple(flag, value).map(([parts, text]) => `${parts.join('')}=${text}`),
  value,
)
// Go prints an unknown flag raw; here its control characters are escaped.
const argvs = fc.record({
  argv: fc.array(
    word.filter((text) => !/^(?:---|-+=)[^]*[\p{Cc}\u2028]/u.test(text)),
    { maxLength: 5 },
  ),
})

const valid = values.filter(({ type, text }) => Go.codecs[type].decode(text)._tag === 'Right')
const declared = fc
  .tuple(fc.constantFrom('a', 'Z', 'é', 'ab', 'a.b', '😀', '\uff21'), valid, odd)
  .map(([name, { type, text }, usage]) => ({ name, type, default: text, usage }))
const usages = fc.record({
  flags: fc.uniqueArray(declared, { minLength: 1, maxLength: 4, selector: ({ name }) => name }),
})

describe('flag-codec/go against an installed Go', () => {
  for (const [what, cases, answer] of [
    ['values', values, valueAnswer],
    ['command lines', argvs, argvAnswer],
    ['usage texts', usages, usageAnswer],
  ]) {
    it(`agrees on ${CASES} random ${what}`, function () {
      need(this, 'go')
      const inputs = fc.sample(cases, { seed: 1, numRuns: CASES })
      const printed = output(
        'go',
        ['run', join(ROOT, 'spec', 'fixtures', 'oracle.go')],
        inputs.map((one) => JSON.stringify(one)).join('\n'),
      )
      const answers = printed.trimEnd().split('\n')
      expect(answers, printed.slice(0, 200)).to.have.length(CASES)
      inputs.forEach((input, at) => expect(answer(input), JSON.stringify(input)).to.deep.equal(JSON.parse(answers[at])))
    })
  }
})

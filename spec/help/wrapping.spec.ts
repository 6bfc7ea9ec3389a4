import { expect } from 'chai'
import fc from 'fast-check'
import * as F from '../../lib'
import { cells } from '../../lib/help/terminal/measure'
import { wrap } from '../../lib/help/terminal/wrap'
import { error, or } from '../support/results'

const SEEDED = { seed: 1, numRuns: 500 }
const CJK = '日本語の説明'.repeat(12)
const ADDRESSES = [
  'https://example.com/docs/getting-started/installation?from=help#on-debian',
  'https://ja.wikipedia.org/wiki/コマンドラインインタプリタの一覧と比較',
  '/usr/local/share/some-program/templates/default/settings.toml',
  '/home/me/ドキュメント/2024年度の報告書/四半期ごとの一覧',
  '~/書類/年度ごとの報告書/第1四半期の売上一覧.csv',
  '資料/年度ごとの報告書/四半期ごとの売上一覧.csv',
  'node_modules/.cache/some-program/results/latest',
  'C:\\Users\\山田太郎\\AppData\\Roaming\\some-program\\settings.toml',
  '"/Users/me/Library/Application Support/Some Program/settings.toml"',
  '"C:\\Program Files (x86)\\Some Program\\settings.toml"',
]

describe('a URL or a path', () => {
  for (const address of ADDRESSES) {
    it(`stays whole in help and errors: ${address}`, () => {
      const description = `See ${address}, or (${address}) for more.`
      const schema = F.struct({
        from: or(address.replaceAll('"', ''), F.flag('from', F.string, { description })),
        to: F.optional(F.flag('to', F.int)),
      })
      const app = F.program(schema, { name: 'app', description, examples: [{ command: 'app', description }] })
      const failure = error(app, ['--to', 'x'])
      const problems = [{ ...failure.problems[0], message: description }]
      for (let width = 20; width <= 100; width++) {
        expect(F.help(app, { width }).split(address), `help at ${width}`).to.have.length(8)
        expect(F.formatError(app, { ...failure, problems }, { width }).split(address)).to.have.length(3)
      }
    })
  }

  it('overflows on a line of its own', () => {
    const [url] = ADDRESSES
    expect(wrap(`See  ${url}  for more (default: ${url})`, 20)).to.deep.equal([
      'See',
      url,
      'for more (default:',
      `${url})`,
    ])
  })

  it('stays whole within CJK prose, which still breaks', () => {
    for (const address of [ADDRESSES[0], ADDRESSES[2], ADDRESSES[4], ADDRESSES[7], ADDRESSES[8]]) {
      const lines = wrap(CJK + address + CJK, 30)
      expect(lines.filter((line) => cells(line) > 30)).to.deep.equal([address])
      expect(lines.join('')).to.equal(CJK + address + CJK)
    }
  })

  it('is not seen in prose that has a slash but no spaces', () => {
    for (const text of [`入力/出力${CJK}`, `CPU/メモリ${CJK}`, `I/O${CJK}`, 'ภาษาไทย'.repeat(20), '🎉'.repeat(40)]) {
      const lines = wrap(text, 30)
      expect(Math.max(...lines.map(cells)), text).to.be.within(29, 30)
      expect(lines.join('')).to.equal(text)
    }
  })
})

// What each code does to a terminal's pen.
const OFF = { bold: false, dim: false, underline: false, text: '', back: '' }
const PENS = {
  '': OFF,
  0: OFF,
  '00': OFF,
  1: { bold: true },
  2: { dim: true },
  4: { underline: true },
  22: { bold: false, dim: false },
  24: { underline: false },
  31: { text: 'red' },
  92: { text: 'lime' },
  39: { text: '' },
  44: { back: 'blue' },
  49: { back: '' },
  '01;31': { bold: true, text: 'red' },
  '0;4': { ...OFF, underline: true },
  '38;5;0': { text: 'black' },
  '48;2;0;22;1': { back: 'moss' },
}
const ATTRIBUTES = /\d8;5;\d+|\d8;2;\d+;\d+;\d+|\d+|^$/g

/** Each visible character with its pen, and the pen at the end. */
function drawn(text) {
  let pen = OFF
  const marks = []
  for (const [char, code] of text.matchAll(/\p{Cc}\[([\d;]*)m|\S/gu)) {
    if (code === undefined) marks.push({ char, ...pen })
    else for (const one of code.match(ATTRIBUTES)) pen = { ...pen, ...(PENS[one] ?? PENS[Number(one)]) }
  }
  return { marks, pen }
}

const plain = (text) => text.replace(/\p{Cc}\[[\d;]*m/gu, '')

describe('a style in a description', () => {
  it('is closed at the end of each line, and reopened after the indent', () => {
    const description = '\x1b[4mone two three four five six seven eight nine\nten\x1b[24m end \x1b[31mnever closed'
    const app = F.program(F.toggle('all', { description }), { name: 'app' })
    expect(F.help(app, { width: 50, color: true })).to.include(
      [
        '  \x1b[4mone two three four five six seven\x1b[0m',
        '              \x1b[4meight nine\x1b[0m',
        '              \x1b[4mten\x1b[24m end \x1b[31mnever closed\x1b[0m\n',
      ].join('\n'),
    )
  })

  it('reaches the same characters at any width, and moves none', () => {
    const codes = Object.keys(PENS).map((code) => `\x1b[${code}m`)
    const words = ['a', 'word', '(default:', '"', '𠮷', '👩‍👩‍👧', '\u3000', CJK, ...ADDRESSES]
    const piece = fc.oneof(...[codes, words, [' ', ' ', '  ', '\n']].map((all) => fc.constantFrom(...all)))
    const texts = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''))
    const property = fc.property(texts, fc.integer({ min: 10, max: 60 }), (text, width) => {
      const lines = wrap(text, width)
      expect(lines.map(plain)).to.deep.equal(wrap(plain(text), width))
      expect(lines.flatMap((line) => drawn(line).marks)).to.deep.equal(drawn(text).marks)
      for (const line of lines) expect(drawn(line).pen).to.deep.equal(OFF)
    })
    fc.assert(property, SEEDED)
  })

  it('is not reopened once another has replaced it', () => {
    const lines = wrap('\x1b[31mred \x1b[92mlime \x1b[1mbold\x1b[22m '.repeat(50), 4)
    expect(lines.slice(-3)).to.deep.equal(['\x1b[31mred\x1b[0m', '\x1b[92mlime\x1b[0m', '\x1b[92;1mbold\x1b[0m'])
  })
})

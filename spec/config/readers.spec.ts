import { expect } from 'chai'
import { FileFault, fromData } from '../../lib/engine/sources/setting'
import { jsonOf } from '../../lib/engine/sources/setting'
import { decimalOf } from '../../lib/engine/sources/typed'
import { outcome, READERS } from './readers'

const { json, toml, yaml, dotenv } = READERS
const fields = (setting) => Object.fromEntries(setting.entries)
const dataOf = (setting) => JSON.parse(jsonOf(setting))
const valueIn = (format, text) =>
  fields(READERS[format]({ json: `{"a": ${text}}`, toml: `a = ${text}`, yaml: `a: ${text}` }[format])).a

function refuses(read, cases) {
  for (const [text, line, words] of cases) {
    it(`refuses ${JSON.stringify(text).slice(0, 50)} on line ${line}`, () => {
      const fault = outcome(read, text)
      expect(fault).to.be.instanceOf(FileFault)
      expect(fault.message).to.include(words)
      expect(fault.line).to.equal(line)
    })
  }
}

describe('numbers and booleans in config files', () => {
  // prettier-ignore
  const CASES = [
    ['json', '8080.0', '8080.0', '8080'], ['json', '1e3', '1e3', '1000'], ['json', '-12.50E-3', '-12.50E-3', '-0.0125'],
    ['json', '0.05e2', '0.05e2', '5'], ['json', '-0.0', '-0.0', '-0'], ['json', '0e9', '0e9', '0'],
    ['json', '9007199254740993.0', '9007199254740993.0', '9007199254740993'], ['json', '1e999999999', '1e999999999', undefined],
    ['json', 'true', 'true', undefined],
    ['toml', '0', '0', '0'], ['toml', '0x10', '16', '16'], ['toml', '0o17', '15', '15'], ['toml', '0b1_1', '3', '3'],
    ['toml', '+1_000', '1000', '1000'], ['toml', '1_0.2_5e0_1', '102.5', '102.5'], ['toml', '-inf', '-Infinity', undefined],
    ['toml', '+0.12345678901234567890123', '0.12345678901234568', '0.12345678901234567890123'],
    ['toml', `0x1${'0'.repeat(200)}`, `${16n ** 200n}`, `${16n ** 200n}`], ['toml', '2024-01-01', '"2024-01-01"', undefined],
    ['yaml', '0042', '42', '42'], ['yaml', '.5', '0.5', '0.5'], ['yaml', '+1.e2', '100', '100'], ['yaml', '0x1e3', '483', '483'],
    ['yaml', '.NaN', 'NaN', undefined], ['yaml', 'True', 'true', undefined], ['yaml', 'FALSE', 'false', undefined],
    ['yaml', '1_000', '"1_000"', undefined], ['yaml', 'no', '"no"', undefined],
  ]
  for (const [format, text, asJson, decimal] of CASES) {
    it(`${format} ${text.slice(0, 30)} keeps its text, and has its JSON and decimal forms`, () => {
      const value = valueIn(format, text)
      expect([value.text, jsonOf(value), decimalOf(value)]).to.deep.equal([text, asJson, decimal])
    })
  }

  it('leaves a huge number in its own base, and still reads one with many zeros before it', () => {
    const huge = `0x${'f'.repeat(20_000)}`
    expect(decimalOf(valueIn('yaml', huge))).to.equal(huge)
    expect(decimalOf(valueIn('toml', `0x${'0'.repeat(20_000)}1f`))).to.equal('31')
    expect(jsonOf(valueIn('yaml', `-${'0'.repeat(20_000)}7`))).to.equal('-7')
  })

  it('gives each empty pair of YAML its own key and line', () => {
    const { items } = valueIn('yaml', '[:,:,b:,b: 1,b:,\n b:]')
    expect(items.map(jsonOf).join()).to.equal('{"":null},{"":null},{"b":null},{"b":1},{"b":null},{"b":null}')
    expect(items.map(({ line }) => line)).to.deep.equal([1, 1, 1, 1, 1, 2])
  })

  it('gives a string no decimal form', () => {
    for (const format of ['json', 'toml', 'yaml']) expect(decimalOf(valueIn(format, '"1e3"'))).to.equal(undefined)
  })

  it('gives a number in parsed data one', () => {
    expect(decimalOf(fromData(1e21))).to.equal(`1${'0'.repeat(21)}`)
  })
})

describe('the JSON reader', () => {
  refuses(json, [
    ['{\n"a": 1\n\n\n', 2, 'ends too soon'],
    ['{\n"a": "b}\n\n', 2, 'a quote is not closed'],
    ['{\n"a": "b,\n"c": "d"\n}', 2, 'a quote is not closed'],
    ['["a,\nb"]', 1, 'a quote is not closed'],
    ['{\n/* a\n\n', 2, 'a comment is not closed'],
    ['{\n"a": "C:\\Users"}', 2, 'write a backslash as \\\\'],
    ['[1,,]', 1, 'column 4'],
    ['{} {}', 1, 'column 4'],
  ])
})

describe('the TOML reader', () => {
  refuses(toml, [
    ...['', ' # none', '\n\n\nb = 1', ' \n\n'].map((rest) => [`region =${rest}`, 1, 'a value is missing']),
    ['[table\n\n\na = 1', 1, 'expected ] after'],
    ['\n[[table]\n\n', 2, 'expected ]] after'],
    ['[\n\n', 1, 'expected a key'],
    ['a.\n\nb = 1', 1, 'expected a key'],
    ['region\n\n\nb = 1', 1, 'expected = after the key'],
    ['a = "b\n\nc = "d"', 1, 'a quote is not closed'],
    ['a = "C:\\tools\\"\n', 1, 'single quotes keep a backslash'],
    ['a = """\n\nb = 1', 1, 'a quote is not closed'],
    ['a = """\n\n\\q"""', 3, 'a bad escape'],
    ['a = [1,\n2\n\n', 1, 'a closing ] is missing'],
    ['a = [1\n\nb = 2', 3, 'the ] that closes line 1'],
    ['a = 2023-02-29', 1, 'not a number, a date'],
    ['a = {}\n[a.b]', 2, 'duplicate key'],
  ])

  it('takes a string of any length', () => {
    expect(valueIn('toml', `"${'x'.repeat(1e6)}"`).text).to.have.length(1e6)
  })
})

describe('the YAML reader', () => {
  // prettier-ignore
  const CASES = [
    ['an anchor on a key', 'a: &x 1\n&x b: 2\nc: *x', { a: 1, b: 2, c: 'b' }],
    ['an anchor on a key in braces', '{ &x 1: a, b: *x }', { 1: 'a', b: 1 }],
    ['an alias as a key', 'a: &x 0x1\n*x : 2', { a: 1, '0x1': 2 }],
    ['the last anchor of a name', 'a: &x [&x 1]\nb: *x', { a: [1], b: 1 }],
    ['scalar tags', '[!!float 1, !!int "2", !!str 3, ! 4, !!bool "True", !!null ""]', [1, 2, '3', '4', true, null]],
    ['dates and base64 as written', '[!!timestamp 2001-12-14 21:59:43 -5, !!binary aGk=]', ['2001-12-14 21:59:43 -5', 'aGk=']],
    ['collection tags', '[!!set {a}, !!omap [a: 1], !!pairs [a: 1, a: 2]]', [{ a: null }, [{ a: 1 }], [{ a: 1 }, { a: 2 }]]],
    ['long forms of tags', '%TAG !y! tag:yaml.org,2002:\n---\n[!y!str 1, !<tag:yaml.org,2002:str> 2]', ['1', '2']],
    ['a bracket under its key', 'a: [\n  1,\n]\nb: {\n}', { a: [1], b: {} }],
    ['a comment between a dash and its item', '-\n#old\n  a\n- b', ['a', 'b']],
    ['a colon on the line below its key', 'a: 1\nb\n  : 2\n? c\n  : 3', { a: 1, b: 2, c: 3 }],
    ['a quote that goes on at the margin after a comment', 'a:\n#old\n  "b\nc"\nd: 1', { a: 'b c', d: 1 }],
    ['a comment between a key and its value', 'a:\n#old\n  b\nc: 1', { a: 'b', c: 1 }],
    ['an empty key after an explicit pair', '? a\n:\n: 1', { a: null, '': 1 }],
    ['merges, of which the first wins', '{ <<: [{a: 1}, {a: 2, b: 2, c: 2}, {b: 3, d: 3}], c: 0 }', { a: 1, b: 2, c: 0, d: 3 }],
    ['empty documents around the content', '---\n---\na: 1\n...\n---\n', { a: 1 }],
  ]
  for (const [what, text, data] of CASES) {
    it(`reads ${what}`, () => expect(dataOf(yaml(text))).to.deep.equal(data))
  }

  refuses(yaml, [
    ['a: 1\nb: !secret c', 2, 'an unknown tag'],
    ['a: !!constructor c', 1, 'an unknown tag'],
    ['a: !!int 1.5', 1, 'does not fit its tag, !!int'],
    ['a: !!timestamp soon', 1, 'does not fit its tag'],
    ['a: !!set [b]', 1, 'does not fit its tag'],
    ['a: &x [1]\n*x : 2', 2, 'a key must be plain text'],
    ['a: "b\n\nc: "d"', 1, 'a quote is not closed'],
    ['a: [1,\n\n', 1, 'a closing ] is missing'],
    ['a: 1\n  b: 2', 2, 'indented too far'],
    ['a: 1\n  : 2', 2, 'bad indentation'],
    ['a: b: c', 1, 'needs quotes'],
    ['a:\u00a01\nb: 2', 1, 'no space after it'],
    ['a: 1\nb:2', 2, 'no space after it'],
    ['? a\n- b', 2, 'a list item stands among keys'],
    ['a: 1\n...\n%b', 3, 'needs --- below it'],
    [`a: ${'{<<: '.repeat(1e5)}`, 1, 'more than 64 levels'],
    [`${'- '.repeat(1e5)}`, 1, 'more than 64 levels'],
    [`${'? '.repeat(1e5)}`, 1, 'more than 64 levels'],
  ])

  it('marks a value whose anchor is used, and no other', () => {
    const text =
      'base: &b {k: 1}\nnone: &n\nidle: &i 1\nold: &s 1\nnew: &s 2\n&k key: 1\n<<: *b\nc: *b\nd: [*n, *s, *k]'
    const { entries } = yaml(text)
    expect(entries.filter(([, value]) => value.anchored).map(([key]) => key)).to.deep.equal(['base', 'none', 'new'])
    expect(fields({ entries }).d.items.some((item) => item.anchored)).to.equal(false)
  })

  it("gives an alias the line of its key, and leaves the anchor's", () => {
    const { a, b } = fields(yaml('a: &x 1\nb: *x'))
    expect([a.line, b.line]).to.deep.equal([1, 2])
  })
})

describe('the .env reader', () => {
  const linesOf = (text) =>
    dotenv(text).entries.map(([name, { line, text, fault }]) => [name, line, text ?? fault.message])

  // prettier-ignore
  const BROKEN = [
    ...['APP_ID', 'APP_ID 1', 'APP_ID: a=b', 'APP_ID+=1', 'export APP_ID', 'set APP_ID=1', 'set "APP_ID=1"', '$env:APP_ID = 1',
      'declare -x APP_ID=1', '- APP_ID=1', '"APP_ID"=1'].map((line) => [line, 'APP_ID', 'expected NAME=value']),
    ['[section]', '', 'expected NAME=value'],
    ['=1', '', 'expected NAME=value'],
    ["MSG='Let\\'s go'", 'MSG', 'text follows the closing quote'],
    ['A="a" b', 'A', 'text follows the closing quote'],
    ['DIR="C:\\tools\\"', 'DIR', 'a quote is not closed'],
    ['A="open', 'A', 'a quote is not closed'],
    ["A='open", 'A', 'a quote is not closed'],
  ]
  for (const [line, name, message] of BROKEN) {
    it(`keeps the fault of ${line}, and reads on`, () => {
      for (const value of ['1', '', '#fff']) {
        expect(linesOf(`\n${line}\nAPP_Y=2\nAPP_X="${value}"`)).to.deep.equal([
          [name, 2, message],
          ['APP_Y', 3, '2'],
          ['APP_X', 4, value],
        ])
      }
      expect(dotenv(`\n${line}`).entries[0][1].fault)
        .to.be.instanceOf(FileFault)
        .and.include({ line: 2 })
    })
  }

  it('lets no path swallow the start of a value that spans lines', () => {
    expect(linesOf('DIR="C:\\tools\\"\nAPP_KEY="\nabc\n"').at(-1)).to.deep.equal(['APP_KEY', 2, '\nabc\n'])
  })

  it('keeps a value that spans lines whole, even if they look like variables', () => {
    expect(linesOf('KEY="a\nAPP_X=1\nQUJD=" # base64\nB="\nb"')).to.deep.equal([
      ['KEY', 1, 'a\nAPP_X=1\nQUJD='],
      ['B', 4, '\nb'],
    ])
  })

  it('marks a value in which an escape became a line break', () => {
    const marked = (value) => dotenv(`A=${value}`).entries[0][1].hasControlEscape === true
    const values = ['"C:\\new"', '"C:\\repo"', '"C:\\\\new"', "'C:\\new'", 'C:\\new', '"C:\\tmp"', '"a\nb"']
    expect(values.filter(marked)).to.deep.equal(['"C:\\new"', '"C:\\repo"'])
  })
})

// The public suites of valid TOML, YAML and JSON. They are not part of the project, and are skipped when absent.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { decodeText } from '../../lib/config/encoding'
import { FileFault } from '../../lib/engine/sources/setting'
import { jsonOf } from '../../lib/engine/sources/setting'
import { decimalOf } from '../../lib/engine/sources/typed'
import { ROOT } from '../support/results'
import { outcome, READERS } from './readers'

const FOLDER = join(ROOT, '..', 'shared', 'formats')

/** Checks each document that is read, and gives those that are refused. */
function run(test, format, check) {
  const path = join(FOLDER, `${format}.jsonl`)
  if (!existsSync(path)) {
    console.log(`\n  skipped: ../shared/formats/${format}.jsonl is absent`)
    test.skip()
  }
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n')
  return lines.flatMap((line) => {
    const one = JSON.parse(line)
    const result = outcome(READERS[format], decodeText(Buffer.from(one.text)))
    if (result instanceof FileFault) return [{ ...one, message: result.message }]
    check(result, one)
    return []
  })
}

const floatOf = (text) => Number(text.replace('inf', 'Infinity'))

/** The suite writes seconds, `T` and `Z` in one way, where a setting keeps what was written. */
const dateOf = (text) =>
  text
    .toUpperCase()
    .replace(' ', 'T')
    .replace(/((?:^|T)\d\d:\d\d)(?!:)/, '$1:00')
    .replace(/(\.\d*?)0+(?!\d)/, '$1')

function checkToml(setting, expected, name) {
  if (setting.kind === 'list') {
    expect(expected, name).to.have.length(setting.items.length)
    setting.items.forEach((item, at) => checkToml(item, expected[at], name))
  } else if (setting.kind === 'table') {
    expect(Object.keys(expected), name).to.have.members(setting.entries.map(([key]) => key))
    for (const [key, value] of setting.entries) checkToml(value, expected[key], name)
  } else if (expected.type === 'integer') {
    expect(BigInt(decimalOf(setting)), name).to.equal(BigInt(expected.value))
  } else if (expected.type === 'float') {
    expect(Number(decimalOf(setting) ?? setting.json), name).to.deep.equal(floatOf(expected.value))
  } else if (expected.type === 'string' || expected.type === 'bool') {
    expect(jsonOf(setting), name).to.equal(expected.type === 'bool' ? expected.value : JSON.stringify(expected.value))
  } else {
    expect(dateOf(setting.text), name).to.equal(dateOf(expected.value))
  }
}

describe('the public suites', () => {
  it('TOML: all of it is read', function () {
    const refused = run(this, 'toml', (setting, { name, expected }) => checkToml(setting, JSON.parse(expected), name))
    expect(refused).to.deep.equal([])
  })

  it('JSON: all but duplicate keys', function () {
    const refused = run(this, 'json', (setting, { name, text }) => {
      expect(JSON.parse(jsonOf(setting)), name).to.deep.equal(JSON.parse(text))
    })
    expect(refused.filter(({ name }) => !name.includes('duplicated_key'))).to.deep.equal([])
  })

  it('YAML: all but custom tags', function () {
    const refused = run(this, 'yaml', (setting, { name, expected }) => {
      expect(JSON.parse(jsonOf(setting)), name).to.deep.equal(JSON.parse(expected))
    })
    const hasCustomTag = ({ text, message }) => /unknown tag/.test(message) && /%TAG|(?<!!)![<\w]/.test(text)
    expect(refused.filter((one) => !hasCustomTag(one))).to.deep.equal([])
  })
})

import { expect } from 'chai'
import * as F from '../../lib'
import { ok, problems } from '../support/results'

const x = (codec) => F.flag('x', codec, { env: 'X' })
const inFile = (value) => ({ config: [{ name: 'a.json', data: { x: value } }] })

export const read = (codec, text) => ok(x(codec), [`--x=${text}`])
export const problem = (codec, text) => problems(x(codec), [`--x=${text}`])[0]
export const reason = (codec, text) => problem(codec, text).reason

/** The same, for a value in a config file. */
export const readData = (codec, value) => ok(x(codec), [], inFile(value))
export const dataReason = (codec, value) => problems(x(codec), [], inFile(value))[0].reason

/** The config that the file `etc/app.json` gives, with `relativePaths`. */
export async function readInFolder(codec, value) {
  let found
  const app = F.program(x(codec), { name: 'app', config: { files: ['etc/app.json'], relativePaths: true } })
  const run = F.runner(app, (config) => void (found = config))
  const { err } = await F.capture(run, [], { files: { 'etc/app.json': JSON.stringify({ x: value }) } })
  expect(err).to.equal('')
  return found
}

export function behaves(name, codec, good, bad) {
  it(`${name} reads, writes back and refuses`, () => {
    for (const [text, value] of good) {
      expect(read(codec, text), text).to.deep.equal(value)
      expect(read(codec, codec.encode(value)), text).to.deep.equal(value)
      if (text !== '') expect(ok(x(codec), [], { env: { X: text } }), text).to.deep.equal(value)
      expect(readData(codec, text), text).to.deep.equal(value)
    }
    for (const [text, words] of bad) expect(reason(codec, text), text).to.include(words)
  })
}

export const mount = F.fields(
  { type: F.literal('bind', 'volume'), src: F.path, ro: F.boolean, size: F.int },
  { optional: ['ro', 'size'] },
)

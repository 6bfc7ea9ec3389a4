// FUZZ_SEED and FUZZ_TEXTS give other runs. A long one finds more broken YAML that the released reader let pass.
import { expect } from 'chai'
import { Fault } from '../../lib/sources/setting'
import { outcome, outline, READERS } from './readers'
import { read as dotenv } from './released/dotenv'
import { read as json } from './released/json'
import { read as toml } from './released/toml'
import { read as yaml } from './released/yaml'
import { randomOf, textOf } from './texts'

const SEED = Number(process.env.FUZZ_SEED ?? 1)
const TEXTS = Number(process.env.FUZZ_TEXTS ?? 5000)
const RELEASED = { json, toml, yaml, dotenv }

const withoutExplicitPairs = (text) => text.replace(/^( *)(\? \w+\n|- \? \w+\n {2})\1:/gm, '$1k:')

/** Texts that the released readers misread, or read although they are broken. readers.spec.ts has the right values. */
const MISREAD = {
  json: () => false,
  // A zero that ends the file lost its text.
  toml: (text) => /=\s*0$/.test(text),
  yaml: (text) =>
    // A comment between a key and its value let the value run on over the lines of other keys.
    /(?:[:?-]|[&!]\S*)[ \t]*(?: #.*)?\n(?:\s*#.*\n)*?(?: *#\S|\s*\n *#)/.test(text) ||
    // A stray `?` or `:` was taken at any indentation, and what followed a key with no value was dropped.
    /(?:^|[\n[{,]|&\S+ |- )\s*:(?:\s|$|[,[\]{}])|[\]}]\s*:|(?:^[ -]*|[&!]\S* +|: +)\?(?:\s|$)/m.test(
      withoutExplicitPairs(text),
    ) ||
    // So was a last directive, and a second byte order mark was text.
    /\.\.\.\s+%|\ufeff\ufeff/.test(text),
  // A quote that was left open swallowed the next line that opens one.
  dotenv: (text) => /\n.*=\s*["'`]#|\\"\s*\n[^]*=\s*"/.test(text),
}

/** Texts that the released readers refused, and that are now read on purpose. */
const NOW_READ = {
  json: (text) => text.includes('\u2028'),
  toml: () => false,
  // Tags, anchors on keys, and valid YAML with tabs, a byte order mark, or a comment inside braces.
  yaml: (text, { message }) =>
    (/tag|anchor|plain text/.test(message) && /[!&*]/.test(text)) ||
    (/a tab/.test(message) && /\t/.test(text)) ||
    /^\ufeff|\{[^]*\n#/.test(text),
  dotenv: () => false,
}

/** Whether an anchor's name stands again inside its own node, where the inner one now wins. */
function shadowsAnchor(text) {
  const nested = /^( *)\S.*&(\w)(?:.*\n(?=\1[ -]|#|\n))*?.*&\2[^]*\*\2/m
  return nested.test(text)
}

const isRefusal = (result) => result instanceof Fault || result.entries?.some(([, value]) => value.fault)

describe('the readers, against the released readers', () => {
  for (const format of Object.keys(READERS)) {
    it(`give the same text, JSON and lines for ${format}, and refuse what they refused`, () => {
      const random = randomOf(SEED)
      const compared = { read: 0, refused: 0 }
      for (let count = 0; count < TEXTS; count++) {
        const text = textOf(format, random)
        const now = outcome(READERS[format], text)
        if (MISREAD[format](text) || (format === 'yaml' && shadowsAnchor(text))) continue
        const before = outcome(RELEASED[format], text)
        const label = JSON.stringify(text)
        if (!(before instanceof Fault)) {
          expect(now, label).not.to.be.instanceOf(Fault)
          expect(outline(now), label).to.deep.equal(outline(before))
          compared.read++
        } else if (!NOW_READ[format](text, before)) {
          expect(isRefusal(now), label).to.equal(true)
          compared.refused++
        }
      }
      expect(Math.min(compared.read, compared.refused)).to.be.above(TEXTS / 10)
    })
  }
})

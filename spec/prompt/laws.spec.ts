// Good lines of random schemas lose some of their items, and a user answers.
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../lib'
import { rootScope } from '../../lib/engine/scope/build'
import { arbitraryOf } from '../../lib/testing/random/draw'
import { drawScopeItems } from '../../lib/testing/lines/items'
import { planOf } from '../../lib/testing/plan'
import { spell } from '../../lib/testing/lines/spell'
import { isGiven } from '../../lib/unparse/items'
import { randomSchema } from '../support/schemas'
import { spawnOrSkip } from '../support/tools'
import { asked } from './support'

const SCHEMAS = 300

function dice(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 499 })
  let drawn = 0
  return (count) => numbers[drawn++ % numbers.length] % count
}

const flat = (items) => items.flatMap((item) => (isGiven(item) ? [item] : flat(item.items)))

const without = (items, isDropped) =>
  items.flatMap((item) => {
    if (isDropped(item)) return []
    return isGiven(item) ? [item] : [{ ...item, items: without(item.items, isDropped) }]
  })

function missingIn(app, argv) {
  const result = F.parse(app, argv)
  const problems = result._tag === 'Left' ? (result.left.problems ?? []) : []
  // One with a source blames a word of the line, which no answer mends.
  return problems.every(({ _tag, source }) => _tag === 'Missing' && source === undefined) ? problems : []
}

/** The words that a shell makes of each line, less the first. */
function wordsByShell(lines) {
  const script = lines.map((line) => `${line}\n`).join('')
  const app = `app() { printf '%s\\0' "$#" "$@"; }\n`
  const { stdout, stderr } = spawnOrSkip('sh', [], { input: app + script, encoding: 'utf8', maxBuffer: 2 ** 28 })
  expect(stderr).to.equal('')
  const words = stdout.split('\0')
  return lines.map(() => words.splice(0, Number(words.shift())))
}

const isTypable = (text) => !/\0|\p{Surrogate}/u.test(text)

/** Such a toggle is missing, and is not asked for. */
const turnsOff = ({ slot, text }) => slot.required && slot.codec.decode(text ?? 'true').right === false

function* cases() {
  for (let seed = 0; seed < SCHEMAS; seed++) {
    // The printed line masks secrets, so with one it could not be run again.
    const app = randomSchema(seed, { secrets: false })
    const root = rootScope(app)
    const below = dice(seed)
    const lines = arbitraryOf(drawScopeItems(planOf(app, {}), root), () => [])
    for (const items of fc.sample(lines, { seed, numRuns: 5 })) {
      if (spell(root, items, below).every(isTypable) && !flat(items).some(turnsOff))
        yield { seed, app, root, items, below }
    }
  }
}

// prettier-ignore
const TEXTS = ['', '--', '-y', '--help', 'help', 'run', 'x', "it's $HOME", '\x1b[2J\t\n', 'a;b', '=', '-7', '0', '2', '80']

const VALUES = ['v1', 'src=a', '1s', 'https://example.com/', '2030-01-31', 'a=1', 'a:1', '{"n":1,"s":[]}']

function randomUser(below) {
  const texts = [...TEXTS, ...VALUES]
  return {
    line: async ({ name, notes, check }) => {
      if (notes.includes('empty for no more') && below(2) === 0) return ''
      const from = below(texts.length)
      const text = [...texts.slice(from), ...texts].find((one) => check(one) === undefined)
      if (text === undefined) throw new Error(`nothing will do for ${name}: ${check('2')}`)
      return text
    },
    pick: async (_, options) => options[below(options.length)].value,
    confirm: async () => true,
  }
}

describe('prompts, over random schemas', () => {
  it('finish any line that only lacks something, and print one that gives the same config', async () => {
    const runs = []
    for (const { seed, app, root, items, below } of cases()) {
      const odds = 1 + below(4)
      const argv = spell(
        root,
        without(items, () => below(odds) === 0),
        below,
      )
      if (missingIn(app, argv).length === 0) continue
      const about = `seed ${seed}: ${JSON.stringify(argv)}`
      const result = await asked(app, argv, randomUser(below))
      expect(result.code, `${about}\n${result.err}`).to.equal(0)
      runs.push({ ...result, app, about })
    }
    expect(runs.length).to.be.above(SCHEMAS)
    wordsByShell(runs.map(({ line }) => line)).forEach((argv, at) => {
      const { app, config, about } = runs[at]
      expect(F.parse(app, argv), about).to.deep.equal({ _tag: 'Right', right: config })
    })
  })

  it('give the config of the whole line, when a flag that it lost is answered as it was', async () => {
    let count = 0
    for (const { seed, app, root, items, below } of cases()) {
      const whole = F.parse(app, spell(root, items, below))
      const all = flat(items)
      // An empty answer ends the words of a rest.
      const endsEarly = ({ slot, rest }) => slot.form._tag === 'Rest' && rest.includes('')
      const isPlain = ({ slot, text, rest = [] }) =>
        slot.needsValue && !slot.repeated && !slot.member.inChoice && text !== undefined && !endsEarly({ slot, rest })
      const candidates = all.filter(
        (item) => isPlain(item) && all.filter(({ slot }) => slot === item.slot).length === 1,
      )
      const lost = candidates[below(candidates.length || 1)]
      const argv = spell(
        root,
        without(items, (item) => item === lost),
        below,
      )
      if (lost === undefined || missingIn(app, argv).length !== 1) continue
      const words = [lost.text, ...(lost.rest ?? [])]
      const answer = async () => words.shift()
      const { config, err } = await asked(app, argv, { line: answer, pick: answer })
      expect(config, `seed ${seed}: ${JSON.stringify(argv)}\n${err}`).to.deep.equal(whole.right)
      count++
    }
    expect(count).to.be.above(SCHEMAS / 3)
  })
})

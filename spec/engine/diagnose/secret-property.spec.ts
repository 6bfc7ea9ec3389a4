// SECRET_SCHEMAS=500 tries more schemas, and prints how many cases there were.
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../../lib'
import { guesses } from '../../../lib/engine/diagnose/guesses'
import * as Go from '../../../lib/go'
import { report, standard } from '../../../lib/parts'
import { occurrencesOf, wordsIn } from '../../../lib/engine/scan/records'
import { scan } from '../../../lib/engine/scan/scan'
import { rootScope } from '../../../lib/engine/scope/build'
import { allSlots } from '../../../lib/engine/scope/navigate'
import { settable } from '../../../lib/engine/sources/keys'
import { arbitraryArgv } from '../../../lib/testing'
import { randomSchema } from '../../support/schemas'
import { mistakesInText, mistakesInWords } from './secret-mistakes'

const SCHEMAS = Number(process.env.SECRET_SCHEMAS ?? 60)
const LONGEST_LINE = 10

// No random schema or line has four of these characters in a row.
const [LETTERS, MIXED] = ['QZXJKWVYQZ', 'q8z6x7j5k3']
const SECRETS = [LETTERS, MIXED, `--${LETTERS}`, `-${LETTERS}`, 'QZXJK=WVYQZ', 'QZXJK:WVYQZ', 'QZXJK WVYQZ']
const PIECES = [LETTERS, MIXED].flatMap((text) => [...text.slice(3)].map((_, at) => text.slice(at, at + 4)))
const SECRET = new RegExp(PIECES.join('|'), 'i')

const scanned = (app, argv) => scan(rootScope(app), argv, guesses)

/** Each word that is read as a value. */
const valuesIn = (records) =>
  allSlots(records.scope.chain).flatMap((slot) =>
    occurrencesOf(records, slot)
      .flatMap(wordsIn)
      .filter(({ text }) => text !== undefined)
      .map((occurrence) => ({ slot, ...occurrence })),
  )

/** Two random names may give one variable. */
function programOf(seed, sources) {
  try {
    return randomSchema(seed, { manySecrets: true, sources })
  } catch (error) {
    if (error instanceof F.SchemaError && 'envPrefix' in sources) return undefined
    throw error
  }
}

/** Valid lines of random schemas, each with one of `SECRETS` as the value of a secret. */
function* validLines(sources = {}) {
  for (let seed = 0; seed < SCHEMAS; seed++) {
    const app = programOf(seed, sources)
    if (app === undefined) continue
    const isValid = (argv) =>
      F.parse(app, argv)._tag === 'Right' &&
      valuesIn(scanned(app, argv)).every(({ slot, text }) => slot.leaf.secret || !SECRET.test(text))
    const isShort = (line) => line.length <= LONGEST_LINE && line.join().length < 200
    for (const [turn, line] of fc.sample(arbitraryArgv(app), { seed, numRuns: 6 }).filter(isShort).entries()) {
      const places = valuesIn(scanned(app, line)).filter(({ slot }) => slot.leaf.secret)
      const valid = places
        .flatMap(({ index, start }) => SECRETS.map((secret) => line.with(index, line[index].slice(0, start) + secret)))
        .filter(isValid)
      if (valid.length > 0) yield { seed, app, argv: valid[(seed + turn) % valid.length] }
    }
  }
}

/** It prints all that an error is made of. */
const runOf = (app) =>
  F.runnerWith(
    standard,
    report((error, { argv, text }) => JSON.stringify([error, Go.errorText(error), argv, text])),
  )(app, () => 0)

/** Holds that nothing leaks but for a reason that the manual gives, and that those reasons excuse few cases. */
async function expectNoLeaks(cases, fewest) {
  const counts = { refused: 0, excused: 0 }
  const leaks = []
  for await (const { shown, isExcused, ...one } of cases) {
    counts.refused++
    if (!SECRET.test(shown)) continue
    if (isExcused()) counts.excused++
    else leaks.push(JSON.stringify({ ...one, shown: shown.match(`.{0,100}(?:${SECRET.source}).{0,60}`)?.[0] }))
  }
  if (process.env.SECRET_SCHEMAS !== undefined) console.log(counts)
  expect(leaks.slice(0, 12).join('\n')).to.equal('')
  expect(counts.refused).to.be.above(fewest)
  expect(counts.excused / counts.refused).to.be.below(0.02)
}

/** The secret has become the value of a flag that is no secret, with no trace of its own flag. */
function isPlainValue(records, ownFlag) {
  const values = valuesIn(records).filter(({ slot }) => slot.kind !== 'argument' && !slot.leaf.secret)
  const hasTrace = ({ at }) => values.some((one) => one.at === at && one.text.split(/[ =]/).includes(ownFlag))
  return values.some((value) => SECRET.test(value.text) && (ownFlag === '' || !hasTrace(value)))
}

/** The line has entered, by its word, a command with no secret in or above it. */
const isInOtherCommand = ({ scope, defaultedScopes }, meant) =>
  !meant.chain.includes(scope) && defaultedScopes.length === 0 && !allSlots(scope.chain).some(({ leaf }) => leaf.secret)

async function* faultyLines() {
  for (const { seed, app, argv: valid } of validLines()) {
    const run = runOf(app)
    const meant = scanned(app, valid)
    const { flag } = valuesIn(meant).find(({ text }) => SECRET.test(text))
    expect(F.shellQuote(app, valid)).not.to.match(SECRET)
    for (const [kind, argv] of mistakesInWords(valid)) {
      const { code, err } = await F.capture(run, argv)
      const isExcused = () =>
        isPlainValue(scanned(app, argv), flag) || isInOtherCommand(scanned(app, argv), meant.scope)
      if (code !== 0) yield { seed, kind, argv, shown: err + F.shellQuote(app, argv), isExcused }
    }
  }
}

const quoted = JSON.stringify
const WRITERS = {
  'a.json': (settings) => `{\n${settings.map(({ key, text }) => `${quoted(key)}: ${quoted(text)}`).join(',\n')}\n}`,
  'a.toml': (settings) => settings.map(({ key, text }) => `${key} = ${quoted(text)}`).join('\n'),
  'a.yaml': (settings) =>
    settings.map(({ key, text }) => `${key}: ${/^\w+$/.test(text) ? text : quoted(text)}`).join('\n'),
  'flow.yaml': (settings) => `{ ${settings.map(({ key, text }) => `${key}: ${quoted(text)}`).join(', ')} }`,
  '.env': (settings) =>
    settings.map(({ variable, text }, at) => `${variable}=${at % 2 ? quoted(text) : text}`).join('\n'),
}

/** The secret of a line and two other values, as settings. None unless a file can give the secret. */
function settingsOf(records) {
  const flags = records.scope.chain.flatMap(settable)
  const values = valuesIn(records).filter(({ slot }) => flags.includes(slot) && slot.variables.length > 0)
  const secret = values.find(({ text }) => SECRET.test(text))
  if (secret === undefined) return []
  const others = new Map(values.filter(({ slot }) => !slot.leaf.secret).map((one) => [one.slot, one]))
  const [before, after] = others.values()
  return [before, secret, after]
    .filter(Boolean)
    .map(({ slot, text }) => ({ key: slot.leaf.name, variable: slot.variables[0], text }))
}

/** The variables that a shell sets for the words `A=a B=b` before a command. */
const variablesIn = (words) =>
  Object.fromEntries(words.map((word) => word.split(/=(.*)/s, 2)).filter(({ 1: value }) => value))

/** The secret has become the value of a flag that is no secret, with no trace of its own name. */
const isPlainSetting = (err, { key, variable }) =>
  JSON.parse(err)[0].problems.some(
    ({ value = '' }) => SECRET.test(value) && !value.includes(key) && !value.includes(variable),
  )

async function* faultySettings() {
  for (const { seed, app, argv } of validLines({ envPrefix: 'APP', config: { files: Object.keys(WRITERS) } })) {
    const run = runOf(app)
    const records = scanned(app, argv)
    const settings = settingsOf(records)
    const secret = settings.find(({ text }) => SECRET.test(text))
    if (secret === undefined) continue
    const assignments = settings.map(({ variable, text }) => `${variable}=${text}`)
    const worlds = [
      ...Array.from(mistakesInWords(assignments), ([, words]) => ({ env: variablesIn(words) })),
      ...Object.entries(WRITERS).flatMap(([name, write]) =>
        Array.from(mistakesInText(write(settings)), ([, text]) => ({ files: { [name]: text } })),
      ),
    ]
    for (const world of worlds) {
      const { code, err } = await F.capture(run, records.scope.path, world)
      if (code !== 0) yield { seed, world, shown: err, isExcused: () => isPlainSetting(err, secret) }
    }
  }
}

describe('over random schemas, no single mistake shows a secret', () => {
  it('in a line', () => expectNoLeaks(faultyLines(), 2000))
  it('in a variable or a file', () => expectNoLeaks(faultySettings(), 2000))
})

describe('over random schemas with secrets, an ordinary mistake', () => {
  const WORDS = ['destroy', '200', 'web-1', 'dist/a.txt', '--force', '--dryRun']

  it('mostly keeps its word, and always an unknown name', () => {
    const counts = { mistakes: 0, lost: 0, lostNames: 0 }
    for (let seed = 0; seed < SCHEMAS; seed++) {
      const app = randomSchema(seed)
      if (!JSON.stringify(F.describe(app)).includes('"secret":true')) continue
      const hasNoSecret = (argv) => F.shellQuote(app, argv) === F.shellQuote(app, argv, { revealSecrets: true })
      for (const line of fc.sample(arbitraryArgv(app), { seed, numRuns: 20 }).filter(hasNoSecret)) {
        for (const [turn, word] of WORDS.entries()) {
          const at = (seed + turn) % (line.length + 1)
          const problems = F.parse(app, line.toSpliced(at, 0, word)).left?.problems ?? []
          const blame = problems.find(({ source }) => source?.index === at)
          if (blame === undefined) continue
          const isLost =
            !blame.message.includes(word) && (blame.message.includes('***') || blame._tag === 'InvalidValue')
          counts.mistakes++
          counts.lost += Number(isLost)
          counts.lostNames += Number(isLost && blame._tag === 'UnknownFlag')
        }
      }
    }
    if (process.env.SECRET_SCHEMAS !== undefined) console.log(counts)
    expect(counts.mistakes).to.be.above(300)
    expect(counts.lost / counts.mistakes).to.be.below(0.15)
    expect(counts.lostNames).to.equal(0)
  })
})

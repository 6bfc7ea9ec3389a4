// Users' config files must go on meaning what a release took them to mean, so its readers and today's get the same texts.
// FUZZ_SEED and FUZZ_TEXTS give other runs. A long one finds more broken YAML that b4067f7 let pass.
import { inspect, isDeepStrictEqual } from 'node:util'
import { register } from 'ts-node'
import { READER_CORRECTIONS } from './reader-corrections.mjs'
import { ROOT } from './release.mjs'

const SEED = Number(process.env.FUZZ_SEED ?? 1)
const TEXTS = Number(process.env.FUZZ_TEXTS ?? 5000)

// No entry exports the readers, so they are loaded from their sources.
register({ cwd: ROOT })

/** The setting that a released reader makes of a text, or its fault. Any other error is a crash, and is thrown on. */
function releasedOutcome(read, text) {
  try {
    return read(text)
  } catch (thrown) {
    if (['Fault', 'FileFault'].includes(thrown.constructor.name)) return thrown
    throw thrown
  }
}

const isFault = (result) => result instanceof Error
const isRefusal = (result) => isFault(result) || result.entries?.some(([, value]) => value.fault)

/** An outline that says only which of its values are faulty, and not why. */
function withoutWording(value) {
  if (value.items) return { ...value, items: value.items.map(withoutWording) }
  if (value.entries) return { ...value, entries: value.entries.map(([key, inner]) => [key, withoutWording(inner)]) }
  return { ...value, fault: value.fault !== undefined }
}

function changedInFormat(format, release, current, tally, { wording }) {
  const { outcome, outline, READERS } = current.require('./spec/config/readers.ts')
  const { randomOf, textOf } = current.require('./spec/config/texts.ts')
  const { read } = release.require(`./lib/config/${release.readers[format]}.ts`)
  const { misread = {}, wronglyRefused = {} } = READER_CORRECTIONS[release.commit] ?? {}
  const whole = (result) => (isFault(result) ? { fault: result.message, line: result.line } : outline(result))
  const shown = (result) => (wording ? whole(result) : withoutWording(whole(result)))
  const random = randomOf(SEED)
  const compared = { read: 0, refused: 0 }
  const breaks = []
  for (let count = 0; count < TEXTS; count++) {
    const text = textOf(format, random)
    const after = outcome(READERS[format], text)
    if (misread[format]?.(text)) continue
    const before = releasedOutcome(read, text)
    if (isFault(before) && wronglyRefused[format]?.(text, before)) continue
    compared[isRefusal(before) ? 'refused' : 'read']++
    tally(`${format} texts`)
    const anyRefusalWillDo = isFault(before) && !wording
    const isSame = anyRefusalWillDo ? isRefusal(after) : isDeepStrictEqual(shown(before), shown(after))
    if (!isSame) breaks.push(inspect({ format, text, before: shown(before), after: shown(after) }, { depth: 9 }))
  }
  const isTooFew = Math.min(compared.read, compared.refused) <= TEXTS / 10
  return isTooFew ? [...breaks, `too few ${format} texts were compared: ${inspect(compared)}`] : breaks
}

/** The seeded texts for which the working tree gives another text, JSON or line than the release, or does not refuse. */
export const changedReadings = (release, current, tally, options) =>
  Object.keys(release.readers).flatMap((format) => changedInFormat(format, release, current, tally, options))

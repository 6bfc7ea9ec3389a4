// How messages name inputs and entries. A snapshot is a file that anyone may have edited, so all its text is escaped.
import { unique } from '../../base/data'
import { inWords, shown } from '../../base/display'
import { subjectsOf } from './format'
import { writeInput, type Input } from './notation'

const PLACES = { first: ' before the command', last: ' at the end of the line', gap: '' }

const NOUNS = { env: 'the variable', file: 'the file', dotenv: 'the .env variable', key: 'the config key' }

/** An input's words, or else the names that it sets. */
export function nameOfInput({ words, settings = [] }: Input): string {
  if (words.length > 0 || settings.length === 0) return shown(writeInput({ words }), 100)
  const names = settings
    .filter(({ kind }) => kind !== 'file')
    .map((one) => (one.kind === 'key' ? one.path.join('.') : one.name))
  return shown(unique(names).join(' beside '), 100)
}

/** `--jobs=2`, or `the variable JOBS`. */
export function describeInput(input: Input): string {
  const { words, place = 'gap', settings: [setting] = [] } = input
  if (words.length > 0 || setting === undefined) return nameOfInput(input) + PLACES[place]
  return `${NOUNS[setting.kind]} ${nameOfInput(input)}`
}

/** `--jobs`, `FILE`, or `the group of --host and --port`. */
export function labelOfKey(key: string): string {
  const labels = subjectsOf(key).map((part) => shown(part.replace(/^<(.*)>\d*$/, '$1')))
  return labels.length > 1 ? `the group of ${inWords(labels, 'and')}` : labels.join()
}

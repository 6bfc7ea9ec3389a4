// Keys to type in any shell, each with the words that the program then gets.
import { NASTY } from '../support/shells'

export const after = (start, cases) => cases.map(([keys, words]) => [`${start} ${keys}`, words])

/** What every released script does. */
export const BASICS = after('demo', [
  ['--level=w\t', ['--level=warn']],
  ['--level w\tx', ['--level', 'warn', 'x']],
  ['--lev\tw\t', ['--level', 'warn']],
  ['-lw\t', ['-lwarn']],
  ['db:s\t', ['db:seed']],
  ['d\tm\t', ['db:migrate']],
  ['--file no\t', ['--file', 'notes 1.txt']],
  ['--file=no\t', ['--file=notes 1.txt']],
  ['--length no\t', ['--length', 'no']],
  ['--name "" --level w\t', ['--name', '', '--level', 'warn']],
  ['--name "two w\t', ['--name', 'two words']],
])

export const QUOTING = after('demo', [
  ...NASTY.flatMap((value) => [
    [`--name ${value.slice(0, 2)}\t`, ['--name', value]],
    [`--name=${value.slice(0, 2)}\t`, [`--name=${value}`]],
    [`--name '${value.slice(0, 2)}\t`, ['--name', value]],
    [`--name "${value.slice(0, 2)}\t`, ['--name', value]],
  ]),
  [`--mark '\t`, ['--mark', "'tis"]],
])

/** Each start fits several names, of which the codec wants one or none. */
export const FILTERED = after('demo', [
  ['--config mix/a\t', ['--config', 'mix/a.json']],
  ['--config=mix/b\t', ['--config=mix/b (1).yml']],
  ['-cmix/a\t', ['-cmix/a.json']],
  ['--config mix/c\td\t', ['--config', 'mix/cases/d.json']],
  ['--config ~/mix/b\t', ['--config', 'HOME/mix/b (1).yml']],
  ['--config mix/o\t', ['--config', 'mix/o']],
  ['--dir mix/\tnew', ['--dir', 'mix/cases/new']],
  ['--dir mix/o\t', ['--dir', 'mix/o']],
])

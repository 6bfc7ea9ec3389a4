// The wrong results of a release that are corrected since. Any other difference is a break.
// `covers` gets the case, with the release's answer as `before` and the working tree's as `after`.
import { isDeepStrictEqual } from 'node:util'

const without = (answer, ...keys) => Object.fromEntries(Object.entries(answer).filter(([key]) => !keys.includes(key)))
const sameBut = ({ before, after }, ...keys) => isDeepStrictEqual(without(before, ...keys), without(after, ...keys))
const problemsOf = (answer) => answer.parsed?.left?.problems ?? []
const tagsOf = (answer) => problemsOf(answer).map(({ _tag }) => _tag)
const masks = (answer) =>
  JSON.stringify(problemsOf(answer)).split('***').length + countOf(answer, ({ value }) => value === undefined)
const countOf = (answer, test) => problemsOf(answer).filter(test).length

/** The line is refused as it was, with no more problems, and one of this kind is among them. */
const blames = (one, test) =>
  sameBut(one, 'parsed') && tagsOf(one.after).length <= tagsOf(one.before).length && problemsOf(one.after).some(test)

/** An argv with each one-letter flag and its value as one word, however they were written. */
const shortsJoined = (argv) => argv.join('\0').replace(/(^|\0)-?(-[^-\0])[=\0]/gu, '$1$2=')

const isFlagAfterDashes = (argv, index) => argv[index].startsWith('-') && argv.slice(0, index).includes('--')

/** With no candidate, bash is given back the word that it sent. */
const candidatesOf = ({ argv }, { out }) =>
  out.split('\n').filter((line) => !/^-+no-config\b/.test(line) && !(argv[2] === 'bash' && line === argv[4]))

export const CORRECTIONS = [
  {
    name: 'a secret argument is masked after an unknown flag too',
    covers: (one) =>
      sameBut(one, 'parsed') &&
      isDeepStrictEqual(tagsOf(one.before), tagsOf(one.after)) &&
      masks(one.after) > masks(one.before),
  },
  {
    name: 'help of an unknown command is an UnknownCommand',
    covers: ({ argv, before, after }) =>
      argv.includes('help') && before.parsed?.left?._tag === 'Help' && tagsOf(after).includes('UnknownCommand'),
  },
  {
    name: 'a forgotten value is one problem',
    covers: (one) => blames(one, ({ _tag, source }) => _tag === 'MissingValue' && source.index < one.argv.length - 1),
  },
  {
    name: 'a -- that ended the flags is one problem',
    covers: (one) =>
      blames(one, ({ _tag, source }) => _tag === 'UnexpectedArgument' && isFlagAfterDashes(one.argv, source.index)),
  },
  {
    name: 'unparse writes a one-letter flag as getopt reads it',
    covers: (one) =>
      sameBut(one, 'unparsed') &&
      [one.before.unparsed, one.after.unparsed].every(Array.isArray) &&
      shortsJoined(one.before.unparsed) === shortsJoined(one.after.unparsed),
  },
  {
    name: 'completion offers --no-config too',
    covers: (one) =>
      one.kind === 'completion' &&
      one.after.out.includes('no-config') &&
      isDeepStrictEqual(candidatesOf(one, one.before), candidatesOf(one, one.after)),
  },
]

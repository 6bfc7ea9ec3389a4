// The wrong results of a release that are corrected since. Any other difference is a break.
// `wrongIn` lists the releases that gave the wrong result; against any other, the correction excuses nothing.
// `covers` gets the case, with the release's answer as `before` and the working tree's as `after`. Its `traits` say
// what the schema has. `amend` gives the release's answer as it should have been, so that other corrections may apply too.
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

/** Whether `now` is `old` with some words such as `-C=real` written as two. */
function differsInShorts(old, now) {
  if (old.length === 0) return now.length === 0
  if (old[0] === now[0]) return differsInShorts(old.slice(1), now.slice(1))
  const [, short, value] = /^-?(-[^-])=(.*)$/su.exec(old[0]) ?? []
  return short === now[0] && value === now[1] && differsInShorts(old.slice(1), now.slice(2))
}

/** A flag lacks its value although a word follows, or refuses a word that is a flag or a command. */
const isForgotten = (argv, tag, { index } = {}) =>
  tag === 'MissingValue'
    ? index < argv.length - 1
    : tag === 'InvalidValue' && /^(?:-|(?:run|x|constructor)2?$)/.test(argv[index])

const isFlagAfterDashes = (argv, index) => argv[index].startsWith('-') && argv.slice(0, index).includes('--')

/** With no candidate, bash is given back the word that it sent. */
const candidatesOf = ({ argv }, { out }) =>
  out.split('\n').filter((line) => !/^-+no-config\b/.test(line) && !(argv[2] === 'bash' && line === argv[4]))

/** A problem without the fields that repeat what the user wrote. */
const bareProblem = ({ source, ...problem }) => ({
  ...without(problem, 'flag', 'word', 'value', 'file'),
  source: source?._tag === 'File' ? without(source, 'name') : source,
})
const bareError = (error) => (error.problems ? { ...error, problems: error.problems.map(bareProblem) } : error)
const bareAnswer = (answer) => ({
  ...answer,
  parsed: answer.parsed?.left ? bareError(answer.parsed.left) : answer.parsed,
  reported: answer.reported && bareError(answer.reported.error),
})

/** Both have the same problems at the same places, and differ only in what they repeat of the user's text. */
const repeatsOtherText = ({ before, after }) => isDeepStrictEqual(bareAnswer(before), bareAnswer(after))

/** The explanation with those values masked that the working tree masks. */
function withValuesRemasked({ before, after, traits }) {
  if (!traits.hasSecrets || before.explained === undefined || after.explained === undefined) return before
  const values = Array.from(before.explained.values, ([name, old]) => {
    const now = after.explained.values.get(name)
    return [name, now !== undefined && [old, now].includes('***') ? now : old]
  })
  return { ...before, explained: { ...before.explained, values: new Map(values) } }
}

const bareProblems = (answer) => {
  const { parsed, reported } = bareAnswer(answer)
  return (parsed ?? reported)?.problems ?? []
}

/** Both refuse the line with the same first problem, and may differ in the words that they blame after an unknown flag. */
function skipsOtherWords({ before, after }) {
  const [old, now] = [before, after].map(bareProblems)
  const hasUnknownFlag = now.some(({ _tag }) => _tag === 'UnknownFlag')
  return hasUnknownFlag && before.code === after.code && isDeepStrictEqual(old[0], now[0])
}

/** `-v=2` as `-vv`, where the working tree wrote that. */
function withCountsRepeated({ before, after, traits }) {
  if (![before.unparsed, after.unparsed].every(Array.isArray)) return before
  const repeated = (word) => {
    const [, letter, count] = /^-([^-])=([1-9]\d?)$/u.exec(word) ?? []
    const cluster = traits.counters.includes(letter) && `-${letter.repeat(Number(count))}`
    return after.unparsed.includes(cluster) && !after.unparsed.includes(word) ? cluster : word
  }
  return { ...before, unparsed: before.unparsed.map(repeated) }
}

/** The line is refused as it was, for the same unknown flag, and fewer problems follow from that. */
function blamesFlagAlone({ before, after }) {
  const [old, now] = [before, after].map(bareProblems)
  const flag = now.find(({ _tag, source }) => _tag === 'UnknownFlag' && source._tag === 'Argv')
  return (
    before.code === after.code && now.length < old.length && old.some((problem) => isDeepStrictEqual(problem, flag))
  )
}

/** An unknown flag is followed by the name of a command, and later by another. */
function standsBeforeTwoCommands({ argv, after }) {
  const at = bareProblems(after).find(({ _tag }) => _tag === 'UnknownFlag')?.source.index
  const isCommand = (word) => /^(?:help|(?:run|x|constructor)2?)$/.test(word)
  return at !== undefined && isCommand(argv[at + 1]) && argv.slice(at + 2).some(isCommand)
}

export const CORRECTIONS = [
  {
    name: 'an error shows plain words and unknown names, unless a secret is likely to be on the line',
    wrongIn: ['5d1ce6a'],
    covers: (one) => one.traits.hasSecrets && repeatsOtherText(one),
  },
  {
    name: 'a flag that stands before its command keeps its value, even if that names a command',
    wrongIn: ['b4067f7', 'd4caa74'],
    covers: (one) => standsBeforeTwoCommands(one) && skipsOtherWords(one),
  },
  {
    name: 'unparse repeats a counter of one letter, as getopt reads it',
    wrongIn: ['b4067f7', 'd4caa74'],
    amend: withCountsRepeated,
  },
  {
    name: 'an unknown flag that may belong after -- is one problem',
    wrongIn: ['d4caa74'],
    covers: (one) => one.traits.hasAfterDashes && blamesFlagAlone(one),
  },
  {
    name: 'explain masks the value of a plain flag if it reads as setting a secret, and not for being near one',
    wrongIn: ['b4067f7', 'd4caa74'],
    amend: withValuesRemasked,
  },
  {
    name: 'an error masks all but names and plain values where a secret could have been meant, and nothing elsewhere',
    wrongIn: ['b4067f7', 'd4caa74'],
    covers: (one) => one.traits.hasSecrets && repeatsOtherText(one),
  },
  {
    name: 'beside secrets too, the values of an unknown flag are guessed from its name, which was masked',
    wrongIn: ['b4067f7', 'd4caa74'],
    covers: (one) => one.traits.hasSecrets && skipsOtherWords(one),
  },
  {
    name: 'an error masks the password of a URL',
    wrongIn: ['b4067f7', 'd4caa74'],
    covers: (one) => repeatsOtherText(one) && JSON.stringify(problemsOf(one.after)).includes(':***@'),
  },
  {
    name: 'a secret is masked after an unknown flag, and where its quotes were forgotten',
    wrongIn: ['b4067f7'],
    covers: (one) =>
      sameBut(one, 'parsed') &&
      isDeepStrictEqual(tagsOf(one.before), tagsOf(one.after)) &&
      masks(one.after) > masks(one.before),
  },
  {
    name: 'an unknown short that may be a secret is masked whole',
    wrongIn: ['b4067f7'],
    covers: (one) => sameBut(one, 'parsed') && problemsOf(one.after).some(({ flag }) => flag === '-***'),
  },
  {
    name: 'help of an unknown command is an UnknownCommand',
    wrongIn: ['b4067f7'],
    covers: ({ argv, before, after }) =>
      argv.includes('help') && before.parsed?.left?._tag === 'Help' && tagsOf(after).includes('UnknownCommand'),
  },
  {
    name: 'a forgotten value is one problem',
    wrongIn: ['b4067f7'],
    covers: (one) => blames(one, ({ _tag, source }) => isForgotten(one.argv, _tag, source)),
  },
  {
    name: 'a value that was meant as an argument is one problem',
    wrongIn: ['b4067f7'],
    covers: (one) =>
      sameBut(one, 'parsed') && `${tagsOf(one.before)}>${tagsOf(one.after)}` === 'InvalidValue,Missing>InvalidValue',
  },
  {
    name: 'a cluster behind a typographic dash is no argument',
    wrongIn: ['b4067f7'],
    covers: ({ after }) =>
      problemsOf(after).some(({ _tag, word }) => _tag === 'BadSyntax' && /^\u2014[a-z]{2,}(?:=|$)/i.test(word)),
  },
  {
    name: 'a -- that ended the flags is one problem',
    wrongIn: ['b4067f7'],
    covers: (one) =>
      blames(one, ({ _tag, source }) => _tag === 'UnexpectedArgument' && isFlagAfterDashes(one.argv, source.index)),
  },
  {
    name: 'a zero that ends a TOML file is read',
    wrongIn: ['b4067f7'],
    covers: (one) => one.files?.['app.toml']?.endsWith('= 0') && isDeepStrictEqual(one.before.parsed, one.after.parsed),
  },
  {
    name: 'unparse writes a one-letter flag as getopt reads it',
    wrongIn: ['b4067f7'],
    covers: (one) =>
      sameBut(one, 'unparsed') &&
      [one.before.unparsed, one.after.unparsed].every(Array.isArray) &&
      differsInShorts(one.before.unparsed, one.after.unparsed),
  },
  {
    name: '--no-config is known, and a faulty --no- is taken for its start',
    wrongIn: ['b4067f7'],
    covers: (one) =>
      one.argv.some((word) => /^-+no-(?:config)?(?:=|$)/.test(word)) && sameBut(one, 'parsed') && one.after.code === 2,
  },
  {
    name: 'completion offers --no-config too',
    wrongIn: ['b4067f7'],
    covers: (one) =>
      one.kind === 'completion' &&
      one.after.out.includes('no-config') &&
      isDeepStrictEqual(candidatesOf(one, one.before), candidatesOf(one, one.after)),
  },
]

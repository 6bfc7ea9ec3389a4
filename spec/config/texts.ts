// Seeded config files: well-formed ones, damaged ones, and heaps of tokens.
import { stringify } from 'yaml'

/** Mulberry32. fast-check takes longer to make a text than the readers take to read it. */
export function randomOf(seed) {
  let state = seed
  const below = (limit) => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit
  }
  const pick = (choices) => choices[below(choices.length)]
  const some = (most, make) => Array.from({ length: below(most + 1) }, (_, at) => make(at))
  return { below, pick, some }
}

const words = (text) => text.split(' ')
const SPACE = [' ', ' ', '  ', '\n', '\n', '\n ', '\n  ', '\t']
const ODD = ['é', '😀', '\u00a0', '\u2028', '\x85', '\x01', '\x0c', '\x7f', '\ufeff']
const NUMBERS = words('0 1 -1 +1 -0 007 1.10 1. .5 1e3 1E-2 +1.5e+2 1_000 1_0.0_1 0x1F 0o17 0b11 9007199254740993')
const ESCAPES = words('\\ \\\\ \\" \\n \\r \\t \\e \\/ \\$ \\x41 \\u00e9 \\ud83d \\U0001F600 \\U00110000')
const DATES = ['2024-02-29', '2023-02-29', '07:32', '23:59:60.5', '1979-05-27T07:32:00Z', '1979-05-27 07:32-07:00']

// prettier-ignore
const TOKENS = {
  json: [...words('{ } [ ] , : " "a" "b" "a": true false null // /* */ / * \' x'), ...NUMBERS, ...ESCAPES, ...SPACE, ...ODD],
  toml: [...words('[ ] [[ ]] { } , . = = a b a= " \' """ \'\'\' # true inf -nan _ T Z : -'), ...NUMBERS, ...DATES, ...ESCAPES, ...SPACE, ...ODD],
  yaml: [
    ...words('a b c - ? : , [ ] { } " \' # | > |+ >- |2 >1+ &x &y *x *y << ~ True .inf 1 0x1F ! !!str !!int !!map !!seq % @ --- ...'),
    'a: ', 'b: ', 'c:\n', '- ', '- ', '? ', ': ', ', ', ' # c', '\n#c\n', '&x ', '<<: ', '\n---\n', '\n...\n', '%YAML 1.2\n', '\\', '\\n', '\\\n',
    ...SPACE, ...SPACE, ...SPACE, '\u00a0', '\x01', '\ufeff',
  ],
  dotenv: [...words('A B é.x = = A= B= " " \' ` # export x :'), 'export ', '\nA="', '"\n', ' #', ...ESCAPES, ...SPACE, ...ODD],
}

function json(random, depth = 0) {
  const { below, pick, some } = random
  const gap = () => pick(['', '', '', ' ', '\n', '/* a\n*/', '// a\n'])
  const parts = (make) => some(3, (at) => gap() + make(at) + gap()).join() + pick(['', '', '', ','])
  const kind = below(depth > 2 ? 2 : 4)
  if (kind === 0) return pick(words('0 -1 1.10 1e3 -0.0E-2 9007199254740993 true false null'))
  if (kind === 1) return `"${some(3, () => pick(['a', ' ', '\\n', '\\"', '\\\\', '\\u00e9', ...ODD])).join('')}"`
  if (kind === 2) return `[${parts(() => json(random, depth + 1))}]`
  return `{${parts((at) => `"k${at}"${gap()}:${gap()}${json(random, depth + 1)}`)}}`
}

function toml(random) {
  const { below, pick, some } = random
  const name = () => pick(['a', 'a', 'b', 'c', '"a"', "'b'", '""', `k${below(30)}`])
  const key = () => [name(), ...some(2, name)].join(pick(['.', '.', ' . ']))
  const gap = () => pick(['', '', ' ', '\n', ' # a\n'])
  const inner = (more) => some(4, () => pick(['a', ' ', '#', '\\\\', '\\t', '\\u00e9', ...more])).join('')
  const value = (depth) =>
    pick([
      () => pick(NUMBERS),
      () => pick([...DATES, 'true', '-inf', 'nan']),
      () => pick(['"', "'"]).replace(/.+/, (quote) => quote + inner([]) + quote),
      () => pick(['"""', "'''"]).replace(/.+/, (quote) => quote + inner(['\n', '\\\n', '"', "'"]) + quote),
      () => `[${some(depth > 1 ? 0 : 2, () => gap() + value(depth + 1) + gap()).join()}]`,
      () => `{${some(depth > 1 ? 0 : 2, () => `${gap()}${key()} = ${value(depth + 1)}${gap()}`).join()}}`,
    ])()
  const line = () => pick([`[${key()}]`, `[[${key()}]]`, `${key()} = 1`, `${key()} = ${value(0)}`])
  const many = below(8) === 0 ? some(20, (at) => `k${at}.a = 1`) : []
  return [...many, ...some(5, () => line() + gap())].join('\n')
}

/** YAML as people type it. */
function typedYaml(random) {
  const { below, pick, some } = random
  const end = () => pick(['\n', '\n', '\n', '\n', ' # a\n', '\n\n', '\n# a\n', '\n#a\n', ' \n'])
  const property = () => pick(['', '', '', '', '', ' &x', ' &y'])
  const lines = (pad) => some(3, () => pick(['\n', `\n${pad} `, `\n${pad}a`, `\n${pad}a b `, `\n${pad}  c`])).join('')
  const flow = (pad, depth) => {
    const gap = () => pick(['', '', ' ', `\n${pad}`])
    const parts = (make) => some(depth > 1 ? 0 : 3, (at) => gap() + make(at) + gap()).join()
    return pick([
      () => pick([...NUMBERS, '~', 'True', 'no', '.NaN', '-.inf', 'a:b', 'http://a/#b', '*x', '!!str 1', '! 1']),
      () => `a${lines(pad)}z`,
      () => `"a${lines(pad)}${pick(['', ...ESCAPES, `\\\n${pad}`])}${lines(pad)}"`,
      () => `'a''${lines(pad)}'`,
      () => `[${parts(() => pick(['', '', '', 'k: ', '? ', '&y ']) + flow(pad, depth + 1))}]`,
      () => `{${parts((at) => pick([`k${at}: `, `"k${at}":`, '']) + flow(pad, depth + 1))}}`,
    ])()
  }
  const block = (pad, depth) => {
    const isList = below(3) === 0
    const lead = (at) => (isList ? '-' : pick([`k${at}:`, `k${at}:`, `"k${at}" :`, `? k${at}\n${pad}:`, '<<:']))
    return [0, ...some(2, (at) => at + 1)].map((at) => pad + lead(at) + value(pad, depth + 1)).join('')
  }
  const value = (pad, depth) => {
    const inner = pad + pick([' ', '  ', '  '])
    return pick([
      () => property() + end(),
      () => `${property()}${pick([' ', ' ', end() + inner])}${flow(inner, 0)}${end()}`,
      () => `${property()} ${pick(words('| > |- >- |+ >+ |1 >2'))}${lines(inner)}${end()}`,
      () => (depth > 2 ? ' *y\n' : property() + end() + block(pick([inner, inner, pad]), depth)),
      () =>
        depth > 2
          ? ' 1\n'
          : block(inner, depth)
              .slice(pad.length + 1)
              .replace(/^ ?/, ' '),
    ])()
  }
  return pick(['', '', '---\n', 'x: &x {k1: 1}\ny: &y [{k2: 2}]\n']) + block('', 0)
}

/** YAML as a program writes it. */
function dumpedYaml(random) {
  const { below, pick, some } = random
  const text = () => some(8, () => pick([...TOKENS.yaml, 'some words here'])).join('')
  const data = (depth) =>
    pick([
      text,
      () => pick([null, true, 1.5, -7]),
      () => some(depth > 2 ? 0 : 3, () => data(depth + 1)),
      () => Object.fromEntries(some(depth > 2 ? 0 : 3, () => [text(), data(depth + 1)])),
    ])()
  const style = { collectionStyle: pick(['any', 'flow']), indent: 1 + below(4), indentSeq: below(2) === 0 }
  return stringify({ a: data(0), b: data(0) }, { ...style, lineWidth: pick([20, 80]) })
}

function dotenv({ pick, some }) {
  const inner = () => some(4, () => pick(['a', ' ', ' #', '=', '\n', '\nB=', ...ESCAPES])).join('')
  const value = (quote) => quote + inner() + quote + pick(['', '', ' ', ' # a'])
  const line = () =>
    `${pick(['', ' ', 'export '])}${pick(['A', 'é'])}${pick(['=', ' = '])}${value(pick(['', '"', '"', "'", '`']))}`
  return some(3, line).join('\n')
}

const WELL_FORMED = { json: [json], toml: [toml], yaml: [typedYaml, typedYaml, dumpedYaml], dotenv: [dotenv] }

/** A text with one token put in, or a few characters taken out or replaced. */
export function damaged(format, { below, pick }, text) {
  const characters = [...text]
  characters.splice(
    below(characters.length + 1),
    pick([0, 0, 1, 1, 3]),
    pick([pick(TOKENS[format]), pick(TOKENS[format]), '']),
  )
  return characters.join('')
}

export function textOf(format, random) {
  const kind = random.below(3)
  if (kind === 0) return random.some(10, () => random.pick(TOKENS[format])).join('')
  const text = random.pick(WELL_FORMED[format])(random)
  return kind === 1 ? text : damaged(format, random, text)
}

// Text of the kinds that real flags hold, such as hosts, versions and JSON. The name of a flag hints at its kind.
import { looseKey } from '../../engine/sources/keys'
import { happens, pickFrom } from '../random/decisions'
import { mixOf, type Draw } from '../random/draw'
import type { Words } from './draw-words'
import { addressWords, urlWords } from './network'
import { pathWords } from './paths'
import { anyText, plainName, textWord, textWords } from './text'

/** One text of each list, joined. `NAME` stands for a plain name. */
const joined =
  (...pieces: ReadonlyArray<ReadonlyArray<string>>): Draw<string> =>
  ({ choose }) =>
    pieces.map((texts) => pickFrom(choose, texts).replaceAll('NAME', () => plainName(choose))).join('')

const textsOf =
  (words: Words): Draw<string> =>
  (drawing) =>
    words(drawing).text

// No text has a long run of letters, which a user's regular expression could take for ever to refuse.
// prettier-ignore
const KINDS: ReadonlyArray<readonly [hints: string, texts: Draw<string>]> = [
  ['host hostname server address addr bind listen ip domain peer proxy', mixOf([
    [4, textsOf(addressWords)],
    [2, anyText('::1', '::', '2001:db8::1')],
    [2, anyText('localhost', 'my_db.example', '192.0.2.0/24', 'http://localhost:8080', 'tcp:127.0.0.1:80', 'unix:///a.sock')],
    [3, anyText('127.0.0.1', '0.0.0.0', ':8080')],
    [1, joined(['[::1]', '[2001:db8::1]'], ['', ':8080', ':8080'])],
  ])],
  ['url uri endpoint proxy registry server remote repo link origin webhook base', mixOf([
    [5, textsOf(urlWords)],
    [2, joined(['https://example.com', 'http://localhost:8080'], ['', '/api'], ['', '/', '/'])],
    [1, anyText('example.com/a', 'localhost:8080', 'git@example.com:a/b.git')],
  ])],
  ['file filename path dir directory folder out output input source dest root prefix', textsOf(pathWords())],
  ['json data body payload value params query', anyText(
    '{}', '[]', '"a"', '{"a":1,"b":[true,null]}', '{"url": "https://example.com/?a=b"}', '[1, 2]',
  )],
  ['email mail user username login author owner account', joined(
    ['ada', 'ada', 'Ada.King', 'ada+tag', "o'neil", 'zoë', 'CORP\\ada'],
    ['', '@localhost', '@localhost', '@example.com', '@example.com', '@a.example.org'],
  )],
  ['version release tag', joined(
    ['', '', '', 'v', 'v', '^'], ['1.2.3', '0.0.0', '1.10.0', '0.10', '1.0', '1', '2030.01.31'], ['', '', '', '-rc.1', '+build.5'],
  )],
  ['name branch tag ref package image project key id label prefix namespace column field', joined(
    ['', '', '', '@scope/', '@scope/', 'feature/', 'feature/', 'feature/', 'a/b/', '1', '_', 'My'],
    ['NAME', 'NAME', 'my-app'],
    ['', '', '', '', '', '.js', '.2', ':latest', '@1.2.3', '-1', '/', '[0]'],
  )],
  ['pattern glob regex match include exclude ignore search query filter', joined(
    ['', '', '!', '^', '**/', 'src/*/', 'src/*/'], ['*', 'a*b', 'a*b', '{a,b}', '(a|b)', '[a-z]+', '\\d?'], ['', '', '.txt', '/**', '$'],
  )],
  ['header env variable var define label set option param cookie', joined(
    ['Accept', 'X-Id', 'X-Id', 'a.b', '', ' '], [': ', ': ', ':', '=', '='], ['', 'NAME', 'a=b; c=d, e:f', 'Basic YQ==', 'https://example.com/?a=b'],
  )],
  ['token password secret key', joined(['', '', '-', '0', 'Bearer '], ['s3cr3t', 'a.b.c', 'a+b/c', 'p@ss:w#rd'], ['', '=', '==', '\n'])],
  ['separator sep delimiter', anyText('\t', '\t', '\\t', '\n', '|', '|', '.', ';', ',', '\\', '::', '§')],
  ['id port count number size limit', anyText('0', '0', '0', '-1', '08', '1.0', '1e5', '0x1f', '10k', '9007199254740993')],
  ['date time since until', anyText('2030-01-31', '2028-02-29', '2030-01-31T23:59:59.999+05:30', '00:00', '1h30m', 'now')],
]

/** These are drawn only where a name hints at them. */
// prettier-ignore
const RARER_KINDS: typeof KINDS = [
  ['format template fmt', anyText('%s', '%Y-%m-%d %H:%M', '100%', '{}', '{name', '{{.Name}}', '${a}/$1', 'a\\tb\\n', 'JSON')],
  ['command cmd exec script shell editor pager arg', joined(
    ['true', 'true', '"/my tools/a"', 'A=1 true'], ['', ' -n 1', ' --a="b c"', " 'a b' | cat", ' && true'],
  )],
  ['range page line port', anyText('1-5', '5-1', '3-3', '3-', '-3', '0-0', '1,3-5', '1:5', '8080:80')],
  ['size memory timeout interval delay duration rate', anyText('0s', '500ms', '1.5s', '1d', '1.5G', '512mb', '1 KiB', '50%')],
  ['list field column include exclude only skip', joined(['NAME', 'NAME', ''], [',', ', ', ','], ['NAME', 'NAME', 'NAME,', ''])],
  ['color colour', anyText('#fff', '#FF000080', 'ff0000', 'red', 'rgb(0, 0, 0)')],
  ['locale lang language', anyText('en', 'pt-BR', 'en_US.UTF-8', 'zh-Hant-TW', 'C')],
  ['timezone tz zone', anyText('UTC', 'Asia/Kolkata', 'America/Argentina/Salta', '-03:30', 'Etc/GMT+5')],
]

const anyKind = mixOf(KINDS.map(([, texts]) => [1, texts]))

/** The kinds of text that a flag's name and metavar hint at. */
export function hintedTexts(...names: ReadonlyArray<string>): Draw<string> | undefined {
  const words = names.flatMap((name) => looseKey(name).split(/[^a-z]+/))
  const isNamed = (hint: string): boolean => words.includes(hint) || words.includes(`${hint}s`)
  const hinted = [...KINDS, ...RARER_KINDS].filter(([hints]) => hints.split(' ').some(isNamed))
  return hinted.length === 0 ? undefined : mixOf(hinted.map(([, texts]) => [1, texts]))
}

/** Free text. That of a real kind mostly takes the place of a plain name, and not of an edge. */
export const stringWords: Words = (drawing) => {
  const { choose, hinted, edges, extreme } = drawing
  const share = hinted === undefined ? 0.13 : 0.42
  if (extreme === undefined && happens(choose, share)) return textWord((hinted ?? anyKind)(drawing))
  return textWords({ ...drawing, edges: edges / (1 - share) })
}

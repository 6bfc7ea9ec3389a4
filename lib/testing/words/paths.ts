// Paths of files and folders.
import { happens, pickFrom, weighted, type Choose, type Weighted } from '../random/decisions'
import { mixOf, ordinaryOrEdge, type Draw } from '../random/draw'
import { mostly, wordsOfValues, type Words } from './draw-words'
import { anyText, EMOJI, longRun, NON_LATIN, plainName, TEXT_NOTATION } from './text'
import type { Word } from './word'

const USUAL_ENDINGS = ['.txt', '.json', '.ts', '.png', '']

// prettier-ignore
const ROOTS: Weighted<string> = [
  [14, ''], [28, '/'], [13, '../'], [8, './'], [13, '~/'], [19, 'C:\\'], [2, '\\\\host\\share\\'], [3, '-'],
]

/** The folders that an awkward path may pass through, each with its probability. */
const FOLDERS: Weighted<(choose: Choose) => string> = [
  [0.5, plainName],
  [0.4, () => 'My Files'],
  [0.4, (choose) => pickFrom(choose, NON_LATIN) + pickFrom(choose, ['', ...EMOJI])],
  [0.3, () => '..'],
  [0.2, () => `it's "[$x]*" #1,50%&?a=b:c;@+{!}`],
  [0.15, () => 'v1.2'],
  [0.15, (choose) => pickFrom(choose, ['', '', '.'])],
  [0.2, longRun],
  [0.15, (choose) => pickFrom(choose, ['constructor', '__proto__'])],
]

function awkwardFile(choose: Choose, ending: string): string {
  const name = plainName(choose)
  // prettier-ignore
  return weighted(choose, [
    [22, name + ending], [15, name], [7, pickFrom(choose, ['constructor', '2030'])], [17, `.${name}`], [17, `${name}.tar${ending || '.gz'}`],
    [12, (name + ending).toUpperCase()], [16, `${name} (1)${ending}${pickFrom(choose, ['', ' '])}`],
  ])
}

function awkwardPath(choose: Choose, ending: string): string {
  const root = weighted(choose, ROOTS)
  const slash = root.includes('\\') || (root === '' && happens(choose, 0.2)) ? '\\' : '/'
  const folders = FOLDERS.filter(([chance]) => happens(choose, chance)).map(([, folder]) => folder(choose))
  const last = happens(choose, 0.25) ? plainName(choose) + slash : awkwardFile(choose, ending)
  return root + [...folders, last].join(slash)
}

/** Paths that mostly end in one of `endings`. */
export function pathWords(endings: ReadonlyArray<string> = USUAL_ENDINGS): Words {
  const ordinary: Draw<string> = ({ choose }) =>
    pickFrom(choose, ['', '', 'src/', 'out/logs/']) + plainName(choose) + pickFrom(choose, endings)
  const edge = mixOf([
    [64, ({ choose }) => awkwardPath(choose, pickFrom(choose, endings))],
    [9, anyText('')],
    [8, anyText('.')],
    [8, anyText('/')],
    [7, anyText('-')],
    [4, anyText('..', '..', '~', ' ')],
  ])
  return wordsOfValues(TEXT_NOTATION, ordinaryOrEdge(ordinary, edge))
}

/** Most systems allow this many bytes in one name. */
const LONGEST_NAME = 255

/** Whether a file can have this path. */
export const mayNameFile = (path: string): boolean =>
  !/(?:^|[\\/])\.{0,2}$/.test(path) &&
  path.split(/[\\/]/).every((name) => new TextEncoder().encode(name).length <= LONGEST_NAME)

/** As `pathWords`, for a codec whose paths may have to be those of files. */
export function fileWords(endings: ReadonlyArray<string> | undefined): Words {
  const words = pathWords(endings)
  return (drawing) => (drawing.needsFiles ? mostly(words, mayNameFile) : words)(drawing)
}

/** A path inside another, one that only starts like it, or another name for it. */
export const nearPath = ({ text }: Word): Words =>
  wordsOfValues(TEXT_NOTATION, anyText(`${text}/sub`, `${text}/sub`, `${text}/`, `${text}2`, `./${text}`))

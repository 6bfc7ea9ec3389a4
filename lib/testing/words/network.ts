// URLs and addresses. Each is a row of pieces, and each piece has its own edges.
import { pickFrom } from '../random/decisions'
import { ordinaryOrEdge, type Draw } from '../random/draw'
import { wordsOfValues, type Words } from './draw-words'

/** The texts of one piece. The first is what it shrinks to, and one that is listed twice is twice as likely. */
interface Piece {
  readonly ordinary: ReadonlyArray<string>
  readonly edges: ReadonlyArray<string>
}

function piecedWords(kind: string, pieces: ReadonlyArray<Piece>): Words {
  const simplest = pieces.map(({ ordinary }) => ordinary[0] ?? '')
  const from =
    (list: keyof Piece): Draw<ReadonlyArray<string>> =>
    ({ choose }) =>
      pieces.map((piece) => pickFrom(choose, piece[list]))
  const simpler = (texts: ReadonlyArray<string>): Array<ReadonlyArray<string>> =>
    simplest.flatMap((text, at) => (texts[at] === text ? [] : [texts.with(at, text)]))
  return wordsOfValues(
    { kind, write: (texts) => texts.join(''), simpler },
    ordinaryOrEdge(from('ordinary'), from('edges')),
  )
}

// A handler may connect, so each host is this machine, or one that is reserved for examples.
const HOST: Piece = {
  ordinary: ['example.com', 'api.example.org', 'localhost'],
  edges: ['example.com', 'localhost', '127.0.0.1', '[::1]', '[2001:db8::1]', 'Bücher.example.', 'A.b-c_d.EXAMPLE.org'],
}

// prettier-ignore
const URL_PIECES: ReadonlyArray<Piece> = [
  { ordinary: ['https://', 'https://', 'http://'], edges: ['https://', 'https://', 'http://', 'http://', 'ftp://', 'git+ssh://', 'file://'] },
  { ordinary: [''], edges: ['', '', '', 'user@', 'user:p%40ss@', 'user:secret@'] },
  HOST,
  { ordinary: [''], edges: ['', '', '', ':8080', ':65535', ':0', ':443'] },
  { ordinary: ['', '/', '/docs', '/api/v1/items'], edges: ['', '/', '/api/', '/a b/日本.tar.gz', '/a%2Fb//c/', '/100%', '/a/../b.git'] },
  { ordinary: [''], edges: ['', '', '?a=1', '?a=1&a=2&b', '?q=a+b%26c'] },
  { ordinary: [''], edges: ['', '', '#top'] },
]

export const urlWords: Words = piecedWords('url', URL_PIECES)

export const addressWords: Words = piecedWords('address', [
  { ...HOST, edges: [...HOST.edges, '', '', '0.0.0.0', '[::]'] },
  {
    ordinary: [':80', ':3000', ':8080', ':5432'],
    edges: [':0', ':0', ':1', ':80', ':443', ':1023', ':65535', ':65535'],
  },
])

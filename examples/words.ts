// Lists the commonest words of some texts. It is fp-ts from end to end: the handler gives a ReaderTaskEither.
//   npx ts-node examples/words.ts --top 5 README.md LICENSE
import * as F from 'flag-codec'
import { main } from 'flag-codec/node'
import * as E from 'fp-ts/lib/Either.js'
import * as N from 'fp-ts/lib/number.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as S from 'fp-ts/lib/string.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

export const app = F.program(
  F.struct({
    top: F.flag('top', F.between(1, Infinity)(F.int), {
      short: 'n',
      default: 10,
      description: 'How many words to list',
    }),
    files: F.many1(F.argument('FILE', F.path, { description: 'A text in UTF-8; - is standard input' })),
  }),
  { name: 'words', description: 'List the commonest words of some texts.' },
)

/** A step that may use the outside world, and may fail with a message. */
type Step<A> = RTE.ReaderTaskEither<F.Io, string, A>

type Tally = readonly [word: string, count: number]

const readBytes =
  (file: string): Step<Uint8Array> =>
  (io) =>
    TE.tryCatch(
      () => (file === '-' ? io.readStdin() : io.readFile(file)),
      (reason) => `cannot read ${file}: ${E.toError(reason).message}`,
    )

const readText = (file: string): Step<string> =>
  F.pipe(
    readBytes(file),
    RTE.flatMapEither((bytes) =>
      E.tryCatch(
        () => new TextDecoder('utf-8', { fatal: true }).decode(bytes),
        () => `${file} is not UTF-8 text`,
      ),
    ),
  )

const print =
  (text: string): Step<void> =>
  (io) =>
    TE.fromIO(() => io.out(text))

const wordsOf = (text: string): ReadonlyArray<string> => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []

const commonestFirst = Ord.reverse(Ord.contramap(([, count]: Tally) => count)(N.Ord))

const tally = (words: ReadonlyArray<string>): ReadonlyArray<Tally> =>
  F.pipe(
    words.reduce((counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1), new Map<string, number>()),
    RM.toReadonlyArray(S.Ord),
    RA.sort(commonestFirst),
  )

export const run = F.runner(app, ({ top, files }) =>
  F.pipe(
    files,
    RTE.traverseSeqArray(readText),
    RTE.map(RA.flatMap(wordsOf)),
    RTE.filterOrElse(RA.isNonEmpty, () => 'there are no words to count'),
    RTE.map(tally),
    RTE.map(RA.takeLeft(top)),
    RTE.flatMap((tallies) => print(tallies.map(([word, count]) => `${count} ${word}\n`).join(''))),
  ),
)

if (require.main === module) main(run)

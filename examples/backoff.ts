// A Go-style tool that prints when retries would happen. `-wait` is an accumulating custom value.
//   npx ts-node examples/backoff.ts -wait 1s,5s -wait 1m -n 5 fetch
import * as F from 'flag-codec'
import * as Go from 'flag-codec/go'
import { main } from 'flag-codec/node'

// In Go this is a flag.Value whose Set appends. Here each occurrence decodes, and the lists are joined.
const waits = F.pipe(
  F.many(
    F.flag('wait', F.list(Go.codecs.duration), {
      description: 'comma-separated `delays` between tries; the last repeats',
    }),
  ),
  F.imap(
    (lists) => lists.flat(),
    (all) => (all.length === 0 ? [] : [all]),
  ),
)

export const app = Go.flagSet(
  'backoff',
  F.struct({
    waits,
    tries: Go.uint('n', 3, 'number of tries'),
    limit: Go.duration('limit', 3_600_000_000_000n, 'give up after this long'),
    verbose: Go.bool('v', false, 'number the tries'),
    jobs: Go.args,
  }),
)

export const run = F.runner(app, ({ waits, tries, limit, verbose, jobs }, io) => {
  for (
    let done = 0, time = 0n;
    done < tries && time <= limit;
    time += waits[done++] ?? waits.at(-1) ?? 1_000_000_000n
  ) {
    io.out(`${[...(verbose ? [`#${done + 1}`] : []), Go.codecs.duration.encode(time), ...jobs].join(' ')}\n`)
  }
})

if (require.main === module) main(run)

// Counts primes. With --jobs it splits the range, and starts itself once for each part, through `unparse`.
//   npx ts-node examples/primes.ts --to 1_000_000 --jobs 2 --verbose
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import * as F from 'flag-codec'
import { main } from 'flag-codec/node'
import * as E from 'fp-ts/lib/Either.js'

const bound = F.between(0, 100_000_000)(F.int)

export const app = F.program(
  F.pipe(
    F.struct({
      from: F.flag('from', bound, { default: 0, description: 'The first number to try' }),
      to: F.flag('to', bound, { description: 'The number to stop before' }),
      jobs: F.flag('jobs', F.between(1, 16)(F.int), { short: 'j', default: 1, description: 'Processes to use' }),
      verbose: F.toggle('verbose', { short: 'v', description: 'Show the command line of each process' }),
    }),
    F.refine(({ from, to }) => from <= to, '--from must not be above --to'),
  ),
  { name: 'primes', description: 'Count the primes in a range.' },
)

function count(from: number, to: number): number {
  let found = 0
  for (let number = Math.max(from, 2); number < to; number++) {
    let divisor = 2
    while (divisor * divisor <= number && number % divisor !== 0) divisor++
    if (divisor * divisor > number) found++
  }
  return found
}

async function countInChild(config: F.TypeOf<typeof app>, io: F.Io): Promise<number> {
  const argv = F.unparse(app, config)
  if (E.isLeft(argv)) throw new Error(argv.left.message)
  if (config.verbose) io.err(`primes ${F.shellQuote(app, argv.right)}\n`)
  const script = ['--require', require.resolve('ts-node/register'), __filename]
  return Number((await promisify(execFile)(process.execPath, [...script, ...argv.right])).stdout)
}

export const run = F.runner(app, async (config, io) => {
  const { from, to, jobs } = config
  const edge = (job: number): number => from + Math.floor(((to - from) * job) / jobs)
  const part = (job: number) => countInChild({ ...config, from: edge(job), to: edge(job + 1), jobs: 1 }, io)
  const counts = jobs === 1 ? [count(from, to)] : await Promise.all(Array.from({ length: jobs }, (_, job) => part(job)))
  io.out(`${counts.reduce((total, one) => total + one)}\n`)
})

if (require.main === module) main(run)

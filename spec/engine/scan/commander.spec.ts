import { expect } from 'chai'
import { Command, CommanderError, Option } from 'commander'
import * as fc from 'fast-check'
import * as F from '../../../lib'
import { differences, expectAgreement, line, reading, REFUSED, sample, withoutShortEquals } from './differential'

const BARE = '(bare)'

const flags = {
  hosts: F.many(F.flag('host', F.string, { short: 'o', implicit: BARE, takes: 'optional' })),
  projects: F.many(F.flag('project', F.string, { short: 'p', takes: 'several' })),
  names: F.many(F.flag('name', F.string, { short: 'n' })),
  quiet: F.toggle('quiet', { short: 'q' }),
}
const args = F.many(F.argument('ARG', F.string))

const collect = (value, earlier = []) => [...earlier, value]

/** Commander's reading with the same flags. `extend` adds to its program, and gives the command that takes arguments. */
function commander(argv, extend = (program) => program) {
  const program = new Command()
    .exitOverride()
    .configureOutput({ writeOut: () => {}, writeErr: () => {} })
    .addOption(new Option('-o, --host [value]').preset(BARE).argParser(collect))
    .option('-p, --project <value...>')
    .option('-n, --name <value>', '', collect)
    .option('-q, --quiet')
  const last = extend(program).argument('[args...]')
  try {
    program.parse(argv, { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) return REFUSED
    throw error
  }
  const { host = [], project = [], name = [], quiet = false } = program.opts()
  return { hosts: host, projects: project, names: name, quiet, args: last.processedArgs[0] }
}

const VALUES = ['a', 'b', 'true', 'help', 'k=v', '', '-', '-7', '-1.5', '-.5', '-2e3']
const OTHERS = [...VALUES, ...VALUES, '--', '-q', '--quiet', '--name', '-n', '-nq', '--name=a', '-x', '--nope']
const OPTIONAL = [
  '--host',
  '--host=a',
  '--host=',
  '--host=-q',
  '-o',
  '-oa',
  '-oq',
  '-o-7',
  '-o=',
  '-o=eq',
  '-qo',
  '-qoa',
]
const SEVERAL = ['--project', '--project=a', '--project=', '-p', '-pa', '-pq', '-p=', '-p=eq', '-qp', '-qpa']

describe('values in the next words, against commander', () => {
  const schema = F.struct({ ...flags, args })
  const forms = {
    "takes: 'optional'": [...OPTIONAL, '--host', '-o'],
    "takes: 'several'": [...SEVERAL, '--project', '-p'],
    'both together': [...OPTIONAL, ...SEVERAL],
  }

  for (const [name, words] of Object.entries(forms)) {
    it(`reads 3,000 lines with ${name} alike, apart from -n=value`, () => {
      const lines = sample(line([...words, ...OTHERS], 7), 3000)
      const ours = lines.map((argv) => reading(schema, argv))
      const theirs = lines.map((argv) => commander(argv))
      expectAgreement(lines, ours, theirs.map(withoutShortEquals))
      expect(differences(lines, ours, theirs), 'lines that need the excuse').not.to.have.length(0)
    })
  }

  it('agrees that a negative number is a flag once a digit is a short', () => {
    const withDigit = F.struct({ ...flags, args, seven: F.toggle('seven', { short: '7' }) })
    const lines = sample(line([...OPTIONAL, ...SEVERAL, ...OTHERS], 5), 2000)
    const ours = lines.map((argv) => reading(withDigit, argv))
    const theirs = lines.map((argv) => {
      let seven = false
      const result = commander(argv, (program) => program.option('-7').on('option:7', () => (seven = true)))
      return result === REFUSED ? result : { ...result, seven }
    })
    expectAgreement(lines, ours, theirs.map(withoutShortEquals))
  })

  it('reads 3,000 lines with a command alike, apart from -n=value and the command word, which is no value here', () => {
    const withCommand = F.pipe(
      F.struct({ ...flags, action: F.commands({ build: F.command(args) }) }),
      F.map(({ action, ...rest }) => ({ ...rest, args: action.value })),
    )
    const before = ['-q', '-o', '--host', '--host a', '-oa', '-p a', '--project a -7', '-pa', '-p build', '-n build']
    const halves = sample(fc.tuple(line(before, 3), line([...OPTIONAL, ...SEVERAL, ...OTHERS, 'build'], 5)), 3000)
    const joined = (...middle) => halves.map(([first, second]) => [...first, ...middle, ...second])
    const theirs = (argv) => withoutShortEquals(commander(argv, (program) => program.option('--stop').command('build')))

    const lines = joined('build')
    const ours = lines.map((argv) => reading(withCommand, argv))
    // The named difference: commander needs a flag before the command word to end the values.
    expectAgreement(lines, ours, joined('--stop', 'build').map(theirs))
    expect(differences(lines, ours, lines.map(theirs)), 'lines that need the excuse').not.to.have.length(0)
  })
})

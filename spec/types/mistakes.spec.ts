// The mistakes that a newcomer is most likely to make, and what the compiler says of each.
import { join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { compile, folder, SCRATCH } from '../support/tools'

const HEAD = `import * as F from 'flag-codec'
import * as t from 'io-ts'
import { z } from 'zod'
const jobs = F.flag('jobs', F.int)
const action = F.commands({ build: F.command(jobs), clean: F.command(F.struct({})) })
declare const chosen: F.TypeOf<typeof action>
`

const WRAP = 'wrap a codec in flag(...) or argument(...)'

/** For each mistake, the cure that the message holds, and lines with ‸ where the error must point. */
const MISTAKES = {
  'a codec in the place of a flag': [
    WRAP,
    'F.struct({ ‸jobs: F.int })',
    'F.oneOf({ ‸jobs: F.int })',
    'F.many(‸F.string)',
    'F.pipe(F.int, ‸F.withDefault(1))',
  ],
  'a record with no struct around it': [
    'in struct(...)',
    'F.parse({ ‸jobs }, [])',
    "F.program({ ‸jobs }, { name: 'app' })",
    'F.command({ ‸jobs })',
    'F.struct({ build: { ‸jobs } })',
  ],
  'something else in the place of a codec': [
    'such as int, literal(...), fromType(...) or fromStandardSchema(...)',
    "F.flag('jobs', ‸t.number)",
    "F.flag('jobs', ‸z.number())",
    "F.flag('jobs', ‸Number)",
    "F.argument('MODE', ‸['fast', 'slow'])",
    "F.flag('jobs', { ‸short: 'j' })",
  ],
  'a default written as text': [
    "'string' is not assignable to type 'number'",
    "F.flag('jobs', F.int, { ‸default: '4' })",
  ],
  'a default of another type in a pipe': ["'the default must be of type': number", "F.pipe(jobs, ‸F.withDefault('4'))"],
  'a misspelt option': ["Did you mean to write 'description'?", "F.toggle('force', { ‸descripton: 'Overwrite' })"],
  'a schema in the place of a command': ['wrap this schema in command(...)', 'F.commands({ ‸build: jobs })'],
  'a command outside commands': ['belongs in commands({ ... })', 'F.struct({ ‸build: F.command(jobs) })'],
  'a forgotten case': ["Property 'clean' is missing", 'F.match(chosen, ‸{ build: () => 1 })'],
  'unparse after map': ['use imap or compose in place of map', "F.unparse(‸F.map(String)(jobs), '1')"],
}

describe('the compiler', () => {
  const lines = Object.values(MISTAKES).flatMap(([, ...marked]) => marked)
  let errors
  before(() => {
    const dir = folder({ 'wrong.ts': HEAD + lines.join('\n').replaceAll('‸', '') }, SCRATCH)
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --noEmit'.split(' ')
    errors = compile([...options, join(dir, 'wrong.ts')]).split(/\n(?=\S)/)
  })

  for (const [mistake, [cure, ...marked]] of Object.entries(MISTAKES)) {
    it(`points at ${mistake}, and gives the cure`, () => {
      for (const line of marked) {
        const number = HEAD.split('\n').length + lines.indexOf(line)
        const found = errors.filter((error) => error.includes(`wrong.ts(${number},`))
        expect(found, line).to.have.length(1)
        expect(found[0], line).to.include(`(${number},${line.indexOf('‸') + 1})`)
        expect(found[0], line).to.include(cure).and.not.include('version')
      }
    })
  }

  it('speaks of versions for a schema of another edition', () => {
    const source = `import * as F from 'flag-codec'
      declare const older: { 'needs the same version of flag-codec (2)': { is: 'schema'; value: 1; direction: 'two-way' } }
      type Key = keyof F.Schema<1>
      declare const newer: Record<Key, Omit<F.Schema<1>[Key], \`needs\${string}\`> & { 'needs the same version of flag-codec': 99 }>
      F.struct({ older })
      F.many(newer)`
    const dir = folder({ 'wrong.ts': source }, SCRATCH)
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --noEmit'.split(' ')
    const found = compile([...options, join(dir, 'wrong.ts')]).split(/\n(?=\S)/)
    expect(found).to.have.length(2)
    for (const error of found) expect(error).to.include('needs the same version of flag-codec')
  })
})

describe('a SchemaError', () => {
  it('gives the same cures where no compiler has looked', () => {
    const jobs = F.flag('jobs', F.int)
    const CURES = [
      [
        () => F.struct({ jobs: F.int }),
        'field "jobs" is not a schema but a codec: wrap it in flag(...) or argument(...)',
      ],
      [() => F.many(F.string), 'wrap it in flag(...) or argument(...)'],
      [() => F.program({ jobs }, { name: 'app' }), 'wrap the record in struct(...)'],
      [() => F.struct({ force: F.toggle }), 'but a function: call it'],
    ]
    for (const [build, cure] of CURES)
      expect(build)
        .to.throw(F.SchemaError, cure)
        .and.not.match(/version/)
  })
})

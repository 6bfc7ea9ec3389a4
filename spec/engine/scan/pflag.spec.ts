import { expect } from 'chai'
import * as F from '../../../lib'
import { fixture, ok, or, tags } from '../../support/results'

const schema = F.struct({
  addr: or(':8080', F.flag('addr', F.string, { short: 'a' })),
  workers: or(4, F.flag('workers', F.int, { short: 'w' })),
  tag: F.many(F.flag('tag', F.string, { short: 't' })),
  logFile: or('', F.flag('log-file', F.string)),
  quiet: F.toggle('quiet', { short: 'q' }),
  force: F.toggle('force', { short: 'f' }),
  dryRun: F.toggle('dry-run'),
  verbose: F.counter('verbose', { short: 'v' }),
  args: F.many(F.argument('ARG', F.string)),
})

describe('the default grammar against pflag', () => {
  it('gives the recorded answer to all 600 command lines', () => {
    const cases = fixture('pflag-argv')
    expect(cases).to.have.length(600)
    for (const { argv, config, error } of cases) {
      if (config) expect(ok(schema, argv), JSON.stringify(argv)).to.deep.equal(config)
      else expect(tags(schema, argv)[0], JSON.stringify(argv)).to.equal(error)
    }
  })
})

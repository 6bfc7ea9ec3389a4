// The program of spec/fixtures/snapshot-1/. It uses every part of the format. `changes` makes later versions of it.
import * as F from '../../../lib'

export function tool({ short = 'j', retries = -1, presets = [{ name: 'serial', value: 1 }], ...options } = {}) {
  const build = F.struct({
    jobs: F.flag('jobs', F.between(1, 64)(F.int), { short, default: 4, presets, formerly: ['threads'] }),
    retries: F.flag('retries', F.port, { default: retries }),
    color: F.toggle('color', { negatable: true, default: true }),
    tags: F.many(F.flag('tag', F.string, { split: ',' })),
    target: F.argument('TARGET', F.literal('app', "it's | odd")),
  })
  const pair = F.struct({
    old: F.orUndefined(F.flag('host', F.literal('a', 'b'))),
    new: F.orUndefined(F.flag('server', F.literal('a', 'b'))),
  })
  const serve = F.struct({
    host: F.map(({ old, new: fresh }) => fresh ?? old)(pair),
    tls: F.optional(F.struct({ cert: F.flag('cert', F.path), port: F.flag('tls-port', F.port, { default: 443 }) })),
    format: F.oneOf({ json: F.toggle('json'), csv: F.toggle('csv'), plain: F.constant(null) }, { lastWins: true }),
  })
  const all = F.struct({
    verbose: F.counter('verbose', { short: 'v' }),
    token: F.flag('token', F.string, { secret: true, default: 'hunter2' }),
    command: F.commands(
      { build: F.command(build, { aliases: ['b'] }), serve: F.command(serve) },
      { default: 'serve', flagsFirst: true },
    ),
  })
  const quiet = F.refine(({ verbose, command }) => verbose === 0 || command._tag !== 'build', 'build is quiet')
  const config = { flag: 'config', files: [{ path: 'tool.toml', search: 'up', key: 'tool' }, '.env'] }
  return F.program(quiet(all), { name: 'tool', version: '1', envPrefix: 'TOOL', secretFiles: true, config, ...options })
}

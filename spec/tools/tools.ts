// The hard corners of well-known tools' command lines, each declared with a schema alone.
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as F from '../../lib'

const words = (metavar, options = {}) => F.many(F.argument(metavar, F.string, options))
const rivals = (branches) => F.oneOf(branches, { lastWins: true })
const optionalValue = (name, codec, options = {}) =>
  F.flag(name, F.union(F.boolean, codec), { implicit: true, default: false, takes: 'optional', ...options })

export const vite = F.program(
  F.commands(
    {
      dev: F.command(
        F.struct({
          host: optionalValue('host', F.string),
          port: F.flag('port', F.port, { default: 5173 }),
          root: F.argument('ROOT', F.path, { default: '.' }),
        }),
        { aliases: ['serve'] },
      ),
      build: F.command(
        F.struct({
          minify: optionalValue('minify', F.literal('esbuild', 'terser'), { default: 'esbuild' }),
          root: F.argument('ROOT', F.path, { default: '.' }),
        }),
      ),
    },
    { default: 'dev' },
  ),
  { name: 'vite', version: '7.0.0', versionFlag: { short: 'v' } },
)

// `--outputFile.REPORTER=PATH` has an open-ended name, so it arrives among the leftovers.
const outputFiles = C.make(
  {
    decode(flags) {
      const files = []
      for (const flag of flags) {
        const parts = /^--outputFile\.(\w+)=(.*)$/.exec(flag)
        if (parts === null) return D.failure(flag, '--outputFile.REPORTER=PATH')
        files.push([parts[1], parts[2]])
      }
      return D.success(files)
    },
  },
  { encode: (files) => files.map(([reporter, path]) => `--outputFile.${reporter}=${path}`) },
)

const vitestOptions = F.struct({
  changed: optionalValue('changed', F.string),
  outputFiles: F.pipe(F.leftovers('OUTPUT'), F.compose(outputFiles)),
  filters: words('FILTER'),
})

export const vitest = F.program(
  F.commands({ watch: F.command(vitestOptions), run: F.command(vitestOptions) }, { default: 'watch' }),
  { name: 'vitest' },
)

export const mocha = F.program(
  F.commands(
    {
      inspect: F.command(F.struct({ recursive: F.toggle('recursive'), specs: words('SPEC') })),
      init: F.command(F.argument('PATH', F.path)),
    },
    { default: 'inspect' },
  ),
  { name: 'mocha' },
)

const script = F.struct({
  nodeFlags: F.leftovers('NODE_FLAG'),
  script: F.argument('SCRIPT', F.path, { passthrough: true }),
  args: words('ARG'),
})

export const tsx = F.program(F.commands({ run: F.command(script), watch: F.command(script) }, { default: 'run' }), {
  name: 'tsx',
})

const external = F.command(
  F.struct({ name: F.argument('COMMAND', F.string, { passthrough: true }), args: words('ARG') }),
  { hidden: true },
)

export const cargo = F.program(
  F.commands(
    {
      test: F.command(
        F.struct({
          release: F.toggle('release', { short: 'r' }),
          name: F.orUndefined(F.argument('TESTNAME', F.string)),
          args: words('ARG', { afterDashes: true }),
        }),
      ),
      external,
    },
    { default: 'external' },
  ),
  { name: 'cargo' },
)

export const pnpm = F.program(
  F.struct({
    log: F.pipe(
      rivals({
        level: F.flag('loglevel', F.literal('debug', 'info', 'warn', 'error')),
        silent: F.toggle('silent', { short: 's' }),
      }),
      F.withDefault({ _tag: 'level', value: 'info' }),
    ),
    action: F.commands(
      {
        run: F.command(F.struct({ script: F.argument('SCRIPT', F.string, { passthrough: true }), args: words('ARG') })),
        external,
      },
      { default: 'external' },
    ),
  }),
  { name: 'pnpm' },
)

const revisionsAndPaths = { revisions: words('REVISION'), paths: words('PATH', { afterDashes: true }) }

export const git = F.program(
  F.struct({
    settings: F.many(F.flag('c', F.pair(F.string, F.string), { local: true })),
    action: F.commands({
      switch: F.command(
        F.struct({
          create: F.orUndefined(F.flag('create', F.string, { short: 'c' })),
          branch: F.orUndefined(F.argument('BRANCH', F.string)),
        }),
      ),
      stash: F.command(
        F.commands(
          {
            push: F.command(
              F.struct({
                message: F.orUndefined(F.flag('message', F.string, { short: 'm' })),
                paths: words('PATH', { afterDashes: true }),
              }),
            ),
            pop: F.command(F.toggle('index')),
          },
          { default: 'push' },
        ),
      ),
      commit: F.command(
        F.struct({
          untracked: F.flag('untracked-files', F.literal('no', 'normal', 'all'), {
            short: 'u',
            implicit: 'all',
            default: 'normal',
            takes: 'attached',
          }),
          paths: words('PATH'),
        }),
      ),
      diff: F.command(
        F.struct({
          renames: F.orUndefined(F.flag('find-renames', F.int, { short: 'M', implicit: 50, takes: 'attached' })),
          ...revisionsAndPaths,
        }),
      ),
      log: F.command(F.struct(revisionsAndPaths)),
    }),
  }),
  { name: 'git' },
)

export const httpServer = F.program(
  F.struct({ open: optionalValue('o', F.string), root: F.argument('ROOT', F.path, { default: './public' }) }),
  { name: 'http-server' },
)

export const playwright = F.program(
  F.commands({
    test: F.command(
      F.struct({ projects: F.many(F.flag('project', F.string, { takes: 'several' })), filters: words('FILTER') }),
    ),
  }),
  { name: 'playwright' },
)

export const wrangler = F.program(
  F.commands({
    deploy: F.command(
      F.struct({
        vars: F.many(F.flag('var', F.pair(F.string, F.string, ':'), { takes: 'several' })),
        script: F.orUndefined(F.argument('SCRIPT', F.path)),
      }),
    ),
  }),
  { name: 'wrangler' },
)

// The first word is the filter. Later ones are files until `--args`, and values after it.
const jqWords = C.make(
  {
    decode(items) {
      const [first, ...rest] = items.filter(({ _tag }) => _tag === 'word')
      const argsAt = items.findIndex(({ _tag, value }) => _tag === 'args' && value)
      const isValue = (item) => argsAt >= 0 && items.indexOf(item) > argsAt
      return D.success({
        filter: first?.value ?? '.',
        files: rest.filter((item) => !isValue(item)).map(({ value }) => value),
        values: rest.filter(isValue).map(({ value }) => value),
      })
    },
  },
  {
    encode({ filter, files, values }) {
      const word = (value) => ({ _tag: 'word', value })
      const tail = values.length > 0 ? [{ _tag: 'args', value: true }, ...values.map(word)] : []
      return [word(filter), ...files.map(word), ...tail]
    },
  },
)

export const jq = F.program(
  F.merge(
    F.struct({ noInput: F.toggle('null-input', { short: 'n' }), named: F.many(F.tuple('arg', [F.string, F.string])) }),
    F.pipe(F.sequence({ args: F.toggle('args'), word: F.argument('WORD', F.string) }), F.compose(jqWords)),
  ),
  { name: 'jq' },
)

export const kubectl = F.program(
  F.commands({
    exec: F.command(
      F.struct({
        file: F.orUndefined(F.flag('filename', F.path, { short: 'f' })),
        pod: F.orUndefined(F.argument('POD', F.string)),
        command: F.many1(F.argument('COMMAND', F.string, { afterDashes: true })),
      }),
    ),
  }),
  { name: 'kubectl' },
)

export const nodemon = F.program(
  F.struct({ legacyWatch: F.toggle('legacy-watch', { short: 'L' }), child: F.leftovers('ARG') }),
  { name: 'nodemon' },
)

export const rg = F.program(
  F.struct({
    case: rivals({
      ignore: F.toggle('ignore-case', { short: 'i' }),
      smart: F.toggle('smart-case', { short: 'S' }),
      sensitive: F.constant(true),
    }),
    numbers: rivals({
      on: F.toggle('line-number', { short: 'n' }),
      off: F.toggle('no-line-number', { short: 'N' }),
      auto: F.constant(true),
    }),
    encoding: F.orUndefined(
      rivals({ named: F.flag('encoding', F.string, { short: 'E' }), auto: F.toggle('no-encoding') }),
    ),
    pattern: F.argument('PATTERN', F.string),
  }),
  { name: 'rg', version: '14.1.0', versionFlag: { short: 'V' } },
)

export const prettier = F.program(
  F.struct({
    config: rivals({ file: F.flag('config', F.path), none: F.toggle('no-config'), search: F.constant(true) }),
    files: words('FILE'),
  }),
  { name: 'prettier' },
)

// A rate belongs to the next file, be that an input or an output.
const ffmpegFiles = C.make(
  {
    decode(items) {
      const files = []
      let rate
      for (const { _tag, value } of items) {
        if (_tag !== 'rate') files.push({ role: _tag, path: value, rate })
        rate = _tag === 'rate' ? value : undefined
      }
      return rate === undefined ? D.success(files) : D.failure(items, 'a file after the last -r')
    },
  },
  {
    encode: (files) =>
      files.flatMap(({ role, path, rate }) => [
        ...(rate === undefined ? [] : [{ _tag: 'rate', value: rate }]),
        { _tag: role, value: path },
      ]),
  },
)

export const ffmpeg = F.program(
  F.pipe(
    F.sequence({ rate: F.flag('r', F.number), input: F.flag('i', F.path), output: F.argument('OUTPUT', F.path) }),
    F.compose(ffmpegFiles),
  ),
  { name: 'ffmpeg' },
)

export const tar = F.program(
  F.struct({
    mode: F.oneOf({
      create: F.toggle('create', { short: 'c' }),
      extract: F.struct({
        extract: F.toggle('extract', { short: 'x', required: true }),
        strip: F.flag('strip-components', F.int, { default: 0 }),
      }),
    }),
    file: F.flag('file', F.path, { short: 'f', default: '-' }),
  }),
  { name: 'tar' },
)

export const eslint = F.program(
  F.struct({ endings: F.many(F.flag('ext', F.string, { split: ',' })), paths: words('PATH') }),
  { name: 'eslint' },
)

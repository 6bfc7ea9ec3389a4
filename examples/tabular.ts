// Nested commands, global flags, oneOf, and one library's schema mounted twice.
//   printf 'a;b\n1;2\n' | npx ts-node examples/tabular.ts --in-delimiter ';' columns pick b --json
import * as F from 'flag-codec'
import { main } from 'flag-codec/node'
import * as Delimited from './delimited'

const format = F.section('Output')(
  F.oneOf({
    json: F.struct({
      json: F.toggle('json', { description: 'Write an array of records' }),
      indent: F.flag('indent', F.between(0, 8)(F.int), { default: 0, description: 'Spaces for each level of JSON' }),
    }),
    delimited: F.prefixed('out')(Delimited.dialect),
  }),
)

const output = F.pipe(format, F.withDefault({ _tag: 'delimited', value: { delimiter: ',', header: true } }))

const columns = F.commands({
  list: F.command(F.struct({}), { aliases: ['ls'], description: 'List the names of the columns' }),
  pick: F.command(F.struct({ names: F.many1(F.argument('COLUMN', F.string)), output }), {
    description: 'Keep some columns, in the order given',
    examples: ['tabular -f people.csv columns pick name email --json'],
  }),
})

export const app = F.program(
  F.struct({
    file: F.flag('file', F.path, { short: 'f', default: '-', description: 'The table to read; - is standard input' }),
    input: F.pipe(Delimited.dialect, F.prefixed('in'), F.section('Input')),
    command: F.commands({
      convert: F.command(output, { description: 'Write the table in another format' }),
      count: F.command(F.struct({}), { description: 'Count the rows' }),
      columns: F.command(columns, { description: 'Work with columns' }),
    }),
  }),
  {
    name: 'tabular',
    version: '1.0.0',
    description: 'Convert, count and cut tables of delimited text.',
    examples: [
      { command: "tabular -f prices.csv --in-delimiter ';' convert --json", description: 'From semicolons to JSON' },
    ],
  },
)

const write = (table: Delimited.Table, to: F.TypeOf<typeof output>): string =>
  F.pipe(
    to,
    F.match({
      json: ({ indent }) => {
        const records = table.rows.map((row) => Object.fromEntries(table.columns.map((name, at) => [name, row[at]])))
        return `${JSON.stringify(records, null, indent)}\n`
      },
      delimited: (dialect) => Delimited.write(table, dialect),
    }),
  )

function pick(table: Delimited.Table, names: ReadonlyArray<string>): Delimited.Table {
  const absent = names.find((name) => !table.columns.includes(name))
  if (absent !== undefined) throw new Error(`there is no column ${JSON.stringify(absent)}`)
  return { columns: names, rows: table.rows.map((row) => names.map((name) => row[table.columns.indexOf(name)] ?? '')) }
}

export const run = F.runner(app, async ({ file, input, command }, io) => {
  try {
    const table = Delimited.read(
      new TextDecoder().decode(await (file === '-' ? io.readStdin() : io.readFile(file))),
      input,
    )
    const text = F.pipe(
      command,
      F.match({
        convert: (to) => write(table, to),
        count: () => `${table.rows.length}\n`,
        columns: F.match({
          list: () => table.columns.map((name) => `${name}\n`).join(''),
          pick: ({ names, output }) => write(pick(table, names), output),
        }),
      }),
    )
    return io.out(text)
  } catch (error) {
    io.err(`tabular: ${(error as Error).message}\n`)
    return 1
  }
})

if (require.main === module) main(run)

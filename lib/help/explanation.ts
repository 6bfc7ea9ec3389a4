import { escape, shown } from '../base/display'
import type { Style } from '../base/io'
import type { Source } from '../base/result'
import { placeOf } from '../engine/diagnose/wording'
import type { Explanation } from '../engine/explain'
import { dashed } from '../schema/names'
import { cells, padded } from './terminal/measure'
import { paint } from './terminal/style'

function sourceText(source: Source): string {
  switch (source._tag) {
    case 'Argv':
      return 'command line'
    case 'Env':
      return `env ${escape(source.name)}`
    case 'File':
      return placeOf(source)
    case 'Default':
      return 'default'
  }
}

/** The result of `explain` as a table of flag, value and source. Secrets are masked. */
export function formatExplanation(
  { sources, values, labels }: Explanation<unknown>,
  options: Pick<Style, 'color'> = {},
): string {
  const rows = [
    ['FLAG', 'VALUE', 'SOURCE'] as const,
    ...Array.from(
      sources,
      ([name, source]) =>
        [labels?.get(name) ?? dashed(name), shown(values.get(name) || '(none)'), sourceText(source)] as const,
    ),
  ]
  const widest = (column: 0 | 1): number => rows.reduce((most, row) => Math.max(most, cells(row[column])), 0)
  const [flags, texts] = [widest(0), widest(1)]
  return rows
    .map(([flag, value, source]) => `${padded(flag, flags)}  ${padded(value, texts)}  ${source}`)
    .map((line, at) => `${at === 0 ? paint(options, 'bold', line) : line}\n`)
    .join('')
}

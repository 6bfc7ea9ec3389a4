// The codecs and flags that several commands share.
import * as F from 'flag-codec'

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

/** A day, as `2030-01-31`. Such texts sort as their days do. */
export const day = F.pipe(
  F.date,
  F.refineCodec((date) => date.getTime() % DAY === 0 && /^\d/.test(date.toISOString()), 'a day such as 2030-01-31'),
  F.imapCodec(
    (date) => date.toISOString().slice(0, 10),
    (text) => new Date(text),
  ),
)

/** Whole minutes, written as `1h30m`. */
export const minutes = F.pipe(
  F.between(MINUTE, DAY)(F.duration),
  F.refineCodec((time) => time % MINUTE === 0, 'whole minutes'),
  F.imapCodec(
    (time) => time / MINUTE,
    (count) => count * MINUTE,
  ),
)

export const project = F.pattern(/[\p{L}\p{N}][\p{L}\p{N}_./-]*/u, 'a name such as website or acme/shop')

/** The flags that pick entries. */
export const selection = F.pipe(
  F.struct({
    from: F.orUndefined(F.flag('from', day, { description: 'Only from this day on' })),
    to: F.orUndefined(F.flag('to', day, { description: 'Only up to and including this day' })),
    projects: F.many(F.flag('project', project, { short: 'p', metavar: 'NAME', description: 'Only this project' })),
  }),
  F.refine(({ from, to }) => from === undefined || to === undefined || from <= to, '--from must not be after --to'),
  F.section('Selection'),
)

export type Selection = F.TypeOf<typeof selection>

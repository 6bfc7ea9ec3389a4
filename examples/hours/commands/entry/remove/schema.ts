import * as F from 'flag-codec'

const ids = F.many1(F.argument('ID', F.between(1, Infinity)(F.int), { description: 'As in hours entry list' }))

export type Options = F.TypeOf<typeof ids>

export const remove = F.command(ids, { description: 'Remove entries', aliases: ['rm'] })

import * as F from 'flag-codec'
import { selection } from '../../../values.js'

export type Options = F.TypeOf<typeof selection>

export const list = F.command(selection, { description: 'List entries', aliases: ['ls'] })

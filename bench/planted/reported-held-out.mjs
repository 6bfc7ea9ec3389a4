// As reported-tuned.mjs, and model-labelled too. The searches for both sets were fixed before tuning, and these reports
// were read only after it: up to three for each kind of value, in the order found. Do not tune on these.
import * as F from 'flag-codec'

const text = (name) => F.orUndefined(F.flag(name, F.string))
const has = (pattern, value) => value !== undefined && pattern.test(value)

const table = {
  schema: F.struct({
    title: text('title'),
    delimiter: F.flag('delimiter', F.string, { default: ',' }),
    column: text('column'),
    prefix: text('prefix'),
    width: F.orUndefined(F.flag('width', F.int)),
    quiet: F.toggle('quiet'),
    input: F.argument('INPUT', F.path),
  }),
  bugs: {
    'an input that ends in a slash (CosmoStat/shapepipe#106)': (c) => has(/.\/$/, c.input),
    'a name too long for a file (Aider-AI/aider#5083)': (c) => has(/[^/]{256}/, c.input),
    'a space in the input (unitaryfoundation/ucc#152)': (c) => has(/ /, c.input),
    'a prefix used as a regular expression (PieInTheSky-Inc/YaDc#120)': (c) => has(/[\\$()?[|+*^]/, c.prefix),
    'a prefix of one sign (empus/armour#138)': (c) => has(/^[!-@[-`{-~]$/, c.prefix),
    'a blank prefix (matthew-robertson/banned-word-tracker#106)': (c) => has(/^\s*$/, c.prefix),
    'a delimiter that is no comma (heremaps/here-cli#161)': (c) => has(/^[^,]$/, c.delimiter),
    'a quote in a title (rcieri/glab-tui#232)': (c) => has(/'/, c.title),
    'a space in a title (onli/ursprung#1)': (c) => has(/\S \S/, c.title),
    'a narrow width (mozilla/addons-linter#95)': (c) => c.width > 0 && c.width < 20,
    'a space in a column (jeroenjanssens/data-science-at-the-command-line#34)': (c) => has(/\S \S/, c.column),
    'a backquote in a column (actiontech/dble#1483)': (c) => has(/`/, c.column),
    'a dot in a column (dataxid/dataxid-python#166)': (c) => has(/\./, c.column),
  },
}

const registry = {
  schema: F.struct({
    proxy: text('proxy'),
    listen: text('listen-address'),
    tag: text('tag'),
    label: text('label'),
    id: text('id'),
    force: F.toggle('force'),
    name: F.argument('PACKAGE', F.string),
  }),
  bugs: {
    'a tag that is a word of the program (kavantan/pe#13)': (c) => c.tag === 'create',
    'a space after the colon of a tag (nosqlbench/nosqlbench#120)': (c) => has(/\w: \w/, c.tag),
    'a proxy with a scheme (matteocorti/check_ssl_cert#233)': (c) => has(/^https?:\/\//, c.proxy),
    'a proxy that is no URL (google-gemini/gemini-cli#11538)': (c) => Boolean(c.proxy) && !URL.canParse(c.proxy),
    'a package in a namespace (adobe/aio-cli-plugin-runtime#164)': (c) => has(/^\/?[\w-]+\/[\w-]+$/, c.name),
    'a plus in a package (openbootdotdev/openboot#101)': (c) => has(/\+/, c.name),
    'a part of a package that is a number (neoito-hub/glim-cli#57)': (c) => has(/^\d+\.\w+$|^\w+\.\d+$/, c.name),
    'a comma in a label (remenoscodes/git-native-issue#103)': (c) => has(/,/, c.label),
    'a scheme with no slashes (moby/datakit#150)': (c) => has(/^[a-z]+:\d+\.\d+\.\d+\.\d+/, c.listen),
    'a port with no host (phyber/jail_exporter#290)': (c) => has(/^:\d+$/, c.listen),
    'a bare IPv4 address (facebook/netconsd#20)': (c) => has(/^\d+\.\d+\.\d+\.\d+$/, c.listen),
    'an id of 0 (GothenburgBitFactory/timewarrior#157)': (c) => c.id === '0',
    'an id that ends in a dot (iobroker-community-adapters/ioBroker.tesla-motors#40)': (c) => has(/\.$/, c.id),
    'an id of more than 20 characters (cggh/panoptes#259)': (c) => c.id?.length > 20,
  },
}

export const REPORTED_HELD_OUT = { table, registry }

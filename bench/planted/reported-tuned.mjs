// Bugs from public reports, which the generators were tuned on. Each has the GitHub thread that it is modelled on.
// The conditions are model-labelled: a model read each report and wrote what a value needs to show its bug.
import * as F from 'flag-codec'

const text = (name) => F.orUndefined(F.flag(name, F.string))
const has = (pattern, value) => value !== undefined && pattern.test(value)

const client = {
  schema: F.struct({
    host: text('host'),
    url: text('url'),
    user: text('user'),
    email: text('email'),
    password: F.orUndefined(F.flag('password', F.string, { secret: true })),
    headers: F.many(F.flag('header', F.string)),
    env: F.many(F.flag('env', F.pair(F.string, F.string))),
    limit: F.flag('limit', F.int, { default: 10 }),
    verbose: F.toggle('verbose'),
  }),
  bugs: {
    'an IPv6 address with a port (nmap/ncrack#31)': (c) => has(/^\[[\da-f:]+\]:\d+$/, c.host),
    'a bare IPv6 address (emre/storm#154)': (c) => has(/^[\da-f]*:[\da-f:]*:[\da-f]*$/, c.host),
    'a slash in a password (CESNET/perun#2340)': (c) => has(/\//, c.password),
    'an apostrophe in a password (Zaechus/artix-installer#5)': (c) => has(/'/, c.password),
    'a password that starts with a dash (OctopusDeploy/Calamari#564)': (c) => has(/^-./, c.password),
    'a URL that ends in a slash (stalwartlabs/stalwart#595)': (c) => has(/^https?:\/\/[^?#]+\/$/, c.url),
    'a URL that does not (windmill-labs/windmill#1173)': (c) => has(/^https?:\/\/[^?#]*[^/?#]$/, c.url),
    'a header with a blank name (schemathesis/schemathesis#405)': (c) => c.headers.some((one) => /^\s*:/.test(one)),
    'an = in a header (mcollina/autocannon#103)': (c) => c.headers.some((one) => /^[\w-]+:.*=/.test(one)),
    'a second colon in a header (cloudflare/workers-sdk#14827)': (c) =>
      c.headers.some((one) => /^[\w-]+:.*:/.test(one)),
    'an = in the value of a variable (ActiveState/cli#483)': (c) => c.env.some(([, value]) => value.includes('=')),
    'a limit of -1 (nansen-ai/nansen-cli#169)': (c) => c.limit < 0,
    'an email address with no dot (datatypevoid/vulgar#19)': (c) => has(/^[\w.+-]+@\w+$/, c.email),
    'an email address as the user (thewhiteh4t/cve-2020-10977#3)': (c) => has(/^[\w.+-]+@[\w.-]+$/, c.user),
    'a space in a user name (lockbook/lockbook#239)': (c) => has(/\S \S/, c.user),
  },
}

const release = {
  schema: F.struct({
    branch: text('branch'),
    version: text('release-version'),
    search: text('search'),
    output: F.flag('output', F.folder, { default: 'out' }),
    dryRun: F.toggle('dry-run'),
    file: F.argument('FILE', F.path),
  }),
  bugs: {
    'a space in a file name (dotCMS/core#27696)': (c) => has(/ /, c.file),
    'brackets in a file name (DavidAnson/vscode-markdownlint#168)': (c) => has(/\([^/]*\)[^/]*$/, c.file),
    'a quote in a branch (chromaui/chromatic-cli#872)': (c) => has(/"/, c.branch),
    'a dash in a branch (shinriyo/breeze#22)': (c) => has(/^[\w./]+-[\w./-]+$/, c.branch),
    'a slash in a branch (timbrel/GitSavvy#52)': (c) => has(/^[\w.-]+\/[\w./-]+$/, c.branch),
    'a space in the output folder (darold/pgcluu#139)': (c) => has(/ /, c.output),
    'a version with one dot (hpc/charliecloud#489)': (c) => has(/^v?\d+\.\d+(?![\d.])/, c.version),
    'a version with no dot (OctopusDeploy/Issues#1095)': (c) => has(/^\d+$/, c.version),
    'a wildcard between slashes (conan-io/conan#1383)': (c) => has(/\/\*/, c.search),
    'a wildcard inside a word (y-scope/clp#403)': (c) => has(/\w\*\w/, c.search),
    'a bracket that is not closed (SergeySatskiy/codimension#301)': (c) => has(/\([^)]*$/, c.search),
  },
}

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

export const REPORTED_TUNED = { client, release, table, registry }

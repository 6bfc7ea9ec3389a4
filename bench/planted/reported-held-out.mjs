// Bugs from public reports, held out of tuning and chosen without reading or running the generators. Each has the
// GitHub thread that it is modelled on: an issue, or a pull request that describes the bug. Do not tune on these.
// The conditions are model-labelled: a model read the search's excerpt of each thread and wrote what a value needs to
// show its bug. The schemas are sketches of the tools, and the flags that no condition reads are only plausible ones.
import * as F from 'flag-codec'

const maybe = (name, codec) => F.orUndefined(F.flag(name, codec))
const text = (name) => maybe(name, F.string)
const has = (pattern, value) => value !== undefined && pattern.test(value)

const loadGenerator = {
  schema: F.struct({
    host: maybe('host', F.url),
    database: F.flag('database', F.string, { default: 'load_test' }),
    interval: F.flag('interval', F.duration, { default: 1000 }),
    writers: F.flag('writer-count', F.int, { default: 1 }),
    dryRun: F.toggle('dry-run'),
  }),
  bugs: {
    'an interval of 0 (influxdata/influxdb#24859)': (c) => c.interval === 0,
  },
}

const padd = {
  schema: F.struct({
    socket: maybe('socket', F.path),
    hz: F.flag('hz', F.between(0, 2 ** 32 - 1)(F.int), { default: 50 }),
    deadzone: F.flag('deadzone', F.number, { default: 0.1 }),
    verbose: F.toggle('verbose'),
  }),
  bugs: {
    'a rate of 0 (pollen-robotics/microduck#184)': (c) => c.hz === 0,
  },
}

const cassowary = {
  schema: F.struct({
    url: F.flag('url', F.url, { short: 'u' }),
    concurrency: F.flag('concurrency', F.int, { short: 'c', default: 1 }),
    requests: F.flag('requests', F.int, { short: 'n' }),
    duration: F.orUndefined(F.flag('duration', F.int, { short: 'd' })),
    disableKeepAlive: F.toggle('disable-keep-alive'),
  }),
  bugs: {
    // The thread says that the tick comes to 0. That it is counted in whole milliseconds is inferred from its example.
    'more requests than the duration has milliseconds (rogerwelin/cassowary#27)': (c) =>
      c.duration > 0 && c.requests > c.duration * 1000,
  },
}

const pulumi = {
  schema: F.struct({
    cwd: maybe('cwd', F.folder),
    color: F.flag('color', F.literal('always', 'never', 'raw', 'auto'), { default: 'auto' }),
    nonInteractive: F.toggle('non-interactive'),
    source: F.argument('SOURCE', F.string),
  }),
  bugs: {
    'a package source with its scheme (pulumi/pulumi#18344)': (c) => has(/^https:\/\/./, c.source),
  },
}

const azureVault = {
  schema: F.struct({
    resourceGroup: F.flag('resource-group', F.string),
    name: F.flag('name', F.string),
    sku: F.flag('sku', F.literal('standard', 'premium'), { default: 'standard' }),
    deployment: maybe('enabled-for-deployment', F.boolean),
    diskEncryption: maybe('enabled-for-disk-encryption', F.boolean),
    templateDeployment: maybe('enabled-for-template-deployment', F.boolean),
    tags: F.many(F.flag('tags', F.pair(F.string, F.string))),
  }),
  bugs: {
    'a switch that is given as false (Azure/azure-cli#2420)': (c) =>
      [c.deployment, c.diskEncryption, c.templateDeployment].includes(false),
  },
}

const testfx = {
  schema: F.struct({
    crashDump: F.toggle('crashdump'),
    crashReport: F.toggle('crash-report'),
    dumpFile: maybe('crashdump-filename', F.path),
    dumpType: maybe('crashdump-type', F.literal('Mini', 'Heap', 'Triage', 'Full')),
    results: maybe('results-directory', F.folder),
    filter: text('filter'),
  }),
  bugs: {
    'an option of dumps while dumps are off (microsoft/testfx#8407)': (c) =>
      (c.dumpFile !== undefined || c.dumpType !== undefined) && !c.crashDump && !c.crashReport,
  },
}

const ccusage = {
  schema: F.struct({
    since: maybe('since', F.date),
    until: maybe('until', F.date),
    order: F.flag('order', F.literal('asc', 'desc'), { default: 'asc' }),
    timezone: text('timezone'),
    json: F.toggle('json'),
  }),
  bugs: {
    // The tool compares whole days.
    'a window that ends before it starts (ccusage/ccusage#1729)': (c) =>
      Math.floor(c.since / 86_400_000) > Math.floor(c.until / 86_400_000),
  },
}

const repoSense = {
  schema: F.struct({
    repos: F.many(F.flag('repo', F.string)),
    since: maybe('since', F.date),
    until: maybe('until', F.date),
    output: maybe('output', F.folder),
    view: F.toggle('view'),
  }),
  bugs: {
    'a date before 1970 or after 2099 (reposense/RepoSense#1798)': (c) =>
      [c.since, c.until].some((date) => date < 0 || date >= Date.UTC(2100, 0, 1)),
  },
}

const openshift = {
  schema: F.struct({
    params: F.many(F.flag('param', F.pair(F.string, F.string), { short: 'p' })),
    name: text('name'),
    namespace: text('namespace'),
    dryRun: F.toggle('dry-run'),
    template: F.argument('TEMPLATE', F.string),
  }),
  bugs: {
    'a comma in the value of a parameter (openshift/origin#9565)': (c) =>
      c.params.some(([, value]) => value.includes(',')),
  },
}

const kcl = {
  schema: F.struct({
    overrides: F.many(F.flag('overrides', F.string, { short: 'O' })),
    format: F.flag('format', F.literal('yaml', 'json'), { default: 'yaml' }),
    output: maybe('output', F.path),
    sortKeys: F.toggle('sort_keys'),
    files: F.many(F.argument('FILE', F.file('.k'))),
  }),
  bugs: {
    'a comma or a double quote in an override (kcl-lang/cli#377)': (c) => c.overrides.some((one) => /[,"]/.test(one)),
  },
}

const ossGadget = {
  schema: F.struct({
    format: F.flag('format', F.literal('text', 'sarifv1', 'sarifv2'), { default: 'text' }),
    outputFile: maybe('output-file', F.path),
    single: F.toggle('single'),
    targets: F.many1(F.argument('PACKAGE', F.string)),
  }),
  bugs: {
    'a slash in the output file (microsoft/OSSGadget#245)': (c) => has(/\//, c.outputFile),
  },
}

const tormes = {
  schema: F.struct({
    metadata: F.flag('metadata', F.path, { short: 'm' }),
    output: F.flag('output', F.folder, { short: 'o' }),
    threads: F.flag('threads', F.int, { default: 1 }),
    fast: F.toggle('fast'),
  }),
  bugs: {
    'an absolute output folder (nmquijada/tormes#52)': (c) => has(/^\//, c.output),
  },
}

const matrixVerify = {
  schema: F.struct({
    account: text('account'),
    timeoutMs: maybe('timeout-ms', F.int),
    verbose: F.toggle('verbose'),
    json: F.toggle('json'),
  }),
  bugs: {
    'a negative timeout (openclaw/openclaw#92482)': (c) => c.timeoutMs < 0,
  },
}

const memorySearch = {
  schema: F.struct({
    profile: text('profile'),
    minScore: maybe('min-score', F.number),
    maxResults: maybe('max-results', F.int),
    json: F.toggle('json'),
    query: F.argument('QUERY', F.string),
  }),
  bugs: {
    'a score outside 0 to 1 (xDarkicex/openclaw-memory-libravdb#79)': (c) => c.minScore < 0 || c.minScore > 1,
  },
}

const bun = {
  schema: F.struct({
    compile: F.toggle('compile'),
    outfile: maybe('outfile', F.path),
    target: F.flag('target', F.literal('browser', 'bun', 'node'), { default: 'browser' }),
    minify: F.toggle('minify'),
    entry: F.argument('ENTRY', F.path),
  }),
  bugs: {
    'an executable compiled into a subfolder (oven-sh/bun#2917)': (c) =>
      c.compile && has(/(^|\/)(?!\.\.?\/)[^/]+\/+[^/]/, c.outfile),
  },
}

const filesToPrompt = {
  schema: F.struct({
    ignore: F.many(F.flag('ignore', F.string)),
    includeHidden: F.toggle('include-hidden'),
    output: maybe('output', F.path),
    paths: F.many1(F.argument('PATH', F.path)),
  }),
  bugs: {
    'alternatives in braces in a pattern (simonw/files-to-prompt#27)': (c) =>
      c.ignore.some((one) => /\{[^{}]*,[^{}]*\}/.test(one)),
  },
}

const starterKit = {
  schema: F.struct({
    package: text('package'),
    directory: maybe('directory', F.folder),
    force: F.toggle('force'),
    name: F.argument('PROJECT', F.string),
  }),
  bugs: {
    'a dash in a project name (actframework/act-starter-kit#12)': (c) => has(/-/, c.name),
  },
}

const automateRestore = {
  schema: F.struct({
    patchConfig: maybe('patch-config', F.file('.toml')),
    waitTimeout: F.flag('wait-timeout', F.int, { default: 7200 }),
    skipPreflight: F.toggle('skip-preflight'),
    yes: F.toggle('yes'),
    backup: F.argument('BACKUP', F.folder),
  }),
  bugs: {
    'a backup path that ends in a slash (chef/automate#2386)': (c) => has(/[^/]\/+$/, c.backup),
  },
}

const nettacker = {
  schema: F.struct({
    targets: F.flag('targets', F.list(F.string)),
    ports: maybe('ports', F.list(F.string)),
    excludedPorts: maybe('excluded-ports', F.list(F.string)),
    retries: F.flag('retries', F.int, { default: 1 }),
    verbose: F.toggle('verbose'),
  }),
  bugs: {
    'a range of ports with a third part (OWASP/Nettacker#1215)': (c) =>
      [...(c.ports ?? []), ...(c.excludedPorts ?? [])].some((one) => /^\d+-\d+-/.test(one)),
  },
}

const es2csv = {
  schema: F.struct({
    query: F.flag('query', F.string),
    url: maybe('url', F.url),
    fields: F.many(F.flag('fields', F.string)),
    outputFile: F.flag('output-file', F.path),
    maxResults: F.flag('max', F.int, { default: 0 }),
  }),
  bugs: {
    'fields joined by commas (taraslayshchuk/es2csv#44)': (c) => c.fields.some((one) => /[^,],[^,]/.test(one)),
  },
}

const npackd = {
  schema: F.struct({
    package: F.flag('package', F.string),
    versions: text('versions'),
    install: F.toggle('install', { short: 'i' }),
    keepDirectories: F.toggle('keep-directories'),
  }),
  bugs: {
    'versions that are no range (npackd/npackd-cpp#62)': (c) =>
      Boolean(c.versions) && !/^[[(]\s*\d+(\.\d+)*\s*,\s*\d+(\.\d+)*\s*[\])]$/.test(c.versions),
  },
}

const sodaProfiles = {
  schema: F.struct({
    name: text('name'),
    description: text('description'),
    limit: F.flag('limit', F.int, { default: 50 }),
    sortDir: F.flag('sortDir', F.literal('asc', 'desc'), { default: 'desc' }),
  }),
  bugs: {
    'a space in a description (sodafoundation/api#1207)': (c) => has(/ /, c.description),
  },
}

const liveTest = {
  schema: F.struct({
    label: text('label'),
    timeoutMs: maybe('timeout-ms', F.between(0, Infinity)(F.number)),
    reportDir: maybe('report-dir', F.folder),
    command: F.many1(F.argument('COMMAND', F.string)),
  }),
  bugs: {
    'a timeout too long for a 32-bit timer (elizaOS/eliza#19600)': (c) => c.timeoutMs > 2 ** 31 - 1,
  },
}

const ohMyPi = {
  schema: F.struct({
    print: F.toggle('print', { short: 'p' }),
    model: text('model'),
    // Text, since the tool takes any word here.
    maxTime: text('max-time'),
    yolo: F.toggle('yolo'),
    prompt: F.argument('PROMPT', F.string),
  }),
  bugs: {
    'a time limit that is no bare number (can1357/oh-my-pi#5041)': (c) =>
      c.maxTime !== undefined && Number.isNaN(Number(c.maxTime)),
  },
}

const crmResource = {
  schema: F.struct({
    resource: text('resource'),
    node: text('node'),
    wait: F.toggle('wait'),
    timeout: maybe('timeout', F.duration),
    quiet: F.toggle('quiet'),
  }),
  bugs: {
    'a wait that overflows when it is rounded up (ClusterLabs/pacemaker#3962)': (c) =>
      c.wait && c.timeout > 2 ** 32 - 1 - 999,
  },
}

const buildkite = {
  schema: F.struct({
    method: F.flag('method', F.literal('GET', 'POST', 'PUT', 'PATCH', 'DELETE'), { default: 'GET' }),
    headers: F.many(F.flag('header', F.string)),
    data: text('data'),
    analytics: F.toggle('analytics'),
    endpoint: F.argument('ENDPOINT', F.string),
  }),
  bugs: {
    'an endpoint with no leading slash (buildkite/cli#614)': (c) => has(/^[^/]/, c.endpoint),
  },
}

const keptn = {
  schema: F.struct({
    endpoint: text('endpoint'),
    token: F.orUndefined(F.flag('api-token', F.string, { secret: true })),
    namespace: F.flag('namespace', F.string, { default: 'keptn' }),
    yes: F.toggle('yes'),
  }),
  bugs: {
    'an endpoint with no scheme (keptn/keptn#6039)': (c) =>
      Boolean(c.endpoint) && !/^[a-z][a-z\d+.-]*:\/\//i.test(c.endpoint),
  },
}

const summon = {
  schema: F.struct({
    layout: text('layout'),
    editor: text('editor'),
    env: F.many(F.flag('env', F.pair(F.string, F.string))),
    dryRun: F.toggle('dry-run'),
    target: F.argument('TARGET', F.folder),
  }),
  bugs: {
    'a variable whose name no shell accepts (juan294/summon#135)': (c) =>
      c.env.some(([key]) => key !== '' && !/^[A-Za-z_]\w*$/.test(key)),
  },
}

const fiche = {
  schema: F.struct({
    domain: text('domain'),
    port: F.flag('port', F.port, { default: 9999 }),
    output: F.flag('output', F.folder, { default: 'code' }),
    bufferSize: F.flag('buffer-size', F.bytes, { short: 'B', default: 32_768 }),
    https: F.toggle('https'),
  }),
  bugs: {
    // The buffer is on the stack. The bound is the usual size of one on Linux, which the thread does not state.
    'a buffer of 8 MiB or more (solusipse/fiche#74)': (c) => c.bufferSize >= 8 * 2 ** 20,
  },
}

const greenmask = {
  schema: F.struct({
    config: maybe('config', F.file('.yml', '.yaml')),
    tables: F.many(F.flag('table', F.string)),
    rowsLimit: F.flag('rows-limit', F.int, { default: 10 }),
    data: F.toggle('data'),
    diff: F.toggle('diff'),
  }),
  bugs: {
    'a table with its schema (GreenmaskIO/greenmask#134)': (c) =>
      c.tables.some((one) => /^([^.]+)\.(?!\1$)[^.]+$/.test(one)),
  },
}

export const REPORTED_HELD_OUT = {
  loadGenerator,
  padd,
  cassowary,
  pulumi,
  azureVault,
  testfx,
  ccusage,
  repoSense,
  openshift,
  kcl,
  ossGadget,
  tormes,
  matrixVerify,
  memorySearch,
  bun,
  filesToPrompt,
  starterKit,
  automateRestore,
  nettacker,
  es2csv,
  npackd,
  sodaProfiles,
  liveTest,
  ohMyPi,
  crmResource,
  buildkite,
  keptn,
  summon,
  fiche,
  greenmask,
}

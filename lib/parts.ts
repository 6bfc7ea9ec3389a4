export { format, report } from './run/own-parts'
export { completion, dotenv, json, standard, toml, yaml } from './run/standard'

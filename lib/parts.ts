export { format, report } from './run/own-parts'
export { completion, dotenv, expandHome, json, secretFiles, standard, toml, yaml } from './run/standard'

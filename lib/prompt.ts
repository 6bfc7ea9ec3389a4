export { prompts } from './prompt/part'

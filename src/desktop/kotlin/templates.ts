import path from 'node:path'
import { TOOL_ROOT } from '../../package/tool.js'

export const TEMPLATES = path.join(TOOL_ROOT, 'templates/desktop/kotlin')

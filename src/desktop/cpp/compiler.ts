import { MissingTool } from '../failures.js'
import { locate, Tool } from '../tool.js'

const INSTALL =
  'Install g++ 12 or later (on macOS: `xcode-select --install`), or name a compiler in the CXX variable'

export function findCompiler(): Tool {
  const { CXX } = process.env
  const file = (CXX ? [CXX] : ['c++', 'g++', 'clang++']).map(locate).find(Boolean)
  if (file === undefined)
    throw new MissingTool(`No C++20 compiler was found${CXX ? ` at \`${CXX}\`` : ''}`, INSTALL)
  return new Tool(file, INSTALL)
}

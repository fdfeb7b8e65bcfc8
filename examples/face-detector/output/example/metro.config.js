const path = require('node:path')
const { getDefaultConfig } = require('expo/metro-config')

const config = getDefaultConfig(__dirname)

// The plugin is linked from outside the app, where Metro would not look.
config.watchFolders.push(path.dirname(require.resolve('face-detector/package.json')))

module.exports = config

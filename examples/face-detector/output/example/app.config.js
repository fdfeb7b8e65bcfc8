// Adds the plugin's minimum versions to app.json, where they are later than the app's own.
const { ios = {}, android = {} } = require('../package.json')['frame-plugin'] ?? {}

const isLater = (version, other) => version.localeCompare(other, 'en', { numeric: true }) > 0

module.exports = ({ config }) => {
  if (ios.minVersion && isLater(ios.minVersion, config.ios?.deploymentTarget ?? '16.4')) {
    config.ios = { ...config.ios, deploymentTarget: ios.minVersion.includes('.') ? ios.minVersion : `${ios.minVersion}.0` }
  }
  if (android.minSdk > 24) {
    config.plugins = [...(config.plugins ?? []), ['expo-build-properties', { android: { minSdkVersion: android.minSdk } }]]
  }
  return config
}

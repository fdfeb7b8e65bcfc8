// The Expo config plugin: what an app must set, from "frame-plugin" in package.json.
module.exports = require('./src/generated/expo-plugin.cjs')

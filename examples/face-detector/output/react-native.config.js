// Autolinking finds the podspec and the Android project by itself, on the platforms that have one.
module.exports = {
  dependency: {
    platforms: { ios: {}, android: {} },
  },
}

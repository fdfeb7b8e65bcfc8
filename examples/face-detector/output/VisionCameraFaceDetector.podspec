require 'json'

package = JSON.parse(File.read(File.join(__dir__, 'package.json'), encoding: 'bom|utf-8'))
homepage = package['homepage'] || "https://www.npmjs.com/package/#{package['name']}"

Pod::Spec.new do |s|
  s.name = 'VisionCameraFaceDetector'
  s.version = package['version']
  s.summary = package['description'] || package['name']
  s.homepage = homepage
  s.license = package['license'] || 'UNLICENSED'
  s.authors = package['author'].is_a?(Hash) ? package['author']['name'] : package['author'] || package['name']
  # CocoaPods requires a source, though React Native always links a pod by its path.
  s.source = { git: homepage, tag: "v#{s.version}" }
  s.platforms = { ios: min_ios_version_supported }

  s.source_files = ['ios/**/*.{swift,h,m,mm}', 'cpp/**/*.{hpp,cpp}']
  # Swift imports every public header, and has no use for these.
  s.private_header_files = ['cpp/**/*.hpp']
  s.frameworks = ['AVFoundation']

  # It adds to the lists above, so it must come after them.
  load File.join(__dir__, 'nitrogen/generated/ios/VisionCameraFaceDetector+autolinking.rb')
  add_nitrogen_files(s)

  s.dependency 'VisionCamera'
  s.dependency 'React-jsi'
  s.dependency 'React-callinvoker'
  install_modules_dependencies(s)
end

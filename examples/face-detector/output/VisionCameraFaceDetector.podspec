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

  # Sources, pods and settings, from the specs and from "frame-plugin" in package.json.
  load(File.join(__dir__, 'ios/generated/wiring.rb')) && add_frame_plugin(s)
end

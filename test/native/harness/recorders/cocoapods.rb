# Runs a podspec against as much of CocoaPods and React Native as it calls, and prints what it declared.
require "json"

module Pod
  module UI
    def self.puts(_message); end
  end

  class Spec
    ATTRIBUTES = %w[
      name version summary description homepage license author authors platforms source source_files
      exclude_files public_header_files private_header_files frameworks resources pod_target_xcconfig swift_version
    ].freeze

    attr_reader :attributes_hash

    def initialize
      @attributes_hash = { "dependencies" => [] }
      yield self
    end

    ATTRIBUTES.each do |name|
      define_method(name) { attributes_hash[name] }
      define_method("#{name}=") { |value| attributes_hash[name] = value }
    end

    def dependency(name, *_versions)
      attributes_hash["dependencies"] << name
    end
  end
end

def min_ios_version_supported
  "15.1"
end

def install_modules_dependencies(spec)
  spec.dependency "React-Core"
end

podspec = File.expand_path(ARGV.fetch(0))
Dir.chdir(File.dirname(podspec))
puts JSON.generate(eval(File.read(podspec, encoding: "UTF-8"), TOPLEVEL_BINDING, podspec).attributes_hash)

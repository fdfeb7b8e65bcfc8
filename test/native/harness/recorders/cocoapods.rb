# Runs a podspec against as much of CocoaPods and React Native as it calls, and prints what it declared.
require "json"

module Pod
  module UI
    def self.puts(_message); end
  end

  class Spec
    ATTRIBUTES = %w[
      name version summary description homepage license authors platforms source source_files exclude_files
      public_header_files private_header_files project_header_files frameworks libraries vendored_frameworks vendored_libraries
      resources resource_bundles compiler_flags pod_target_xcconfig swift_version static_framework
    ].freeze
    SINGULARS = {
      "author" => "authors", "framework" => "frameworks", "library" => "libraries", "resource_bundle" => "resource_bundles",
      "vendored_framework" => "vendored_frameworks", "vendored_library" => "vendored_libraries"
    }.freeze

    attr_reader :attributes_hash

    def initialize
      @attributes_hash = {}
      yield self
    end

    # As in CocoaPods, an assignment replaces the value, and the keys of a hash become strings.
    ATTRIBUTES.each do |name|
      define_method("#{name}=") { |value| attributes_hash[name] = value.is_a?(Hash) ? value.transform_keys(&:to_s) : value }
    end
    SINGULARS.each { |singular, plural| alias_method "#{singular}=", "#{plural}=" }

    def version
      attributes_hash["version"]
    end

    def dependency(name, *versions)
      (attributes_hash["dependencies"] ||= {})[name] = versions
    end
  end
end

def min_ios_version_supported
  "15.1"
end

def install_modules_dependencies(spec)
  # React Native's adds to the settings that are there, and assigns them again.
  settings = spec.attributes_hash.fetch("pod_target_xcconfig", {}).dup
  settings["HEADER_SEARCH_PATHS"] = [settings["HEADER_SEARCH_PATHS"], '"$(PODS_ROOT)/boost"'].compact.join(" ")
  spec.pod_target_xcconfig = settings
  spec.dependency "React-Core"
end

podspec = File.expand_path(ARGV.fetch(0))
Dir.chdir(File.dirname(podspec))
puts JSON.generate(eval(File.read(podspec, encoding: "UTF-8"), TOPLEVEL_BINDING, podspec).attributes_hash)

# Runs a podspec with stand-ins for CocoaPods and React Native, and prints as JSON what it declared.
# It must run on the Ruby 2.6 that macOS has.
require 'json'
require 'pathname'

# What the podspec asked for and did not get. After that, an error or a missing file proves nothing.
SKIPPED = []
# Each Ruby file that it ran or looked for, and each method of such a file that it called.
SCRIPTS = []
CALLS = []

module Pod
  VERSION = '1.16.2'
  Version = Gem::Version
  Informative = Class.new(StandardError)

  module UI
    def self.method_missing(*); end
  end

  class Specification
    PLATFORMS = %w[ios osx macos tvos visionos watchos].freeze
    SINGULARS = %w[framework weak_framework library vendored_framework vendored_library resource resource_bundle preserve_path].freeze
    # CocoaPods gives each of these a writer, and no reader.
    WRITE_ONLY = /_files\z|xcconfig\z|\A(vendored_|weak_)?(frameworks|libraries)\z|\A(resources|resource_bundles|compiler_flags)\z/.freeze
    WriteOnly = Class.new(NoMethodError)

    attr_reader :attributes_hash, :subspecs
    alias to_hash attributes_hash

    def initialize(*)
      @attributes_hash = {}
      @subspecs = []
      @platforms = Hash.new { |all, name| all[name] = Specification.new }
      yield self if block_given?
    end

    PLATFORMS.each { |name| define_method(name) { @platforms[name] } }

    def dependency(name, *versions)
      (attributes_hash['dependencies'] ||= {})[name] = versions
    end

    def subspec(_name, &block)
      Specification.new(&block).tap { |spec| subspecs << spec }
    end

    # No app builds these.
    def test_spec(*, &block)
      Specification.new(&block)
    end
    alias app_spec test_spec

    def platform=((name, version))
      self.platforms = { name => version }
    end

    # As in CocoaPods, an assignment replaces the value, and the keys of a hash become strings.
    def method_missing(method, value = nil, *)
      name = method.to_s.chomp('=')
      if method.to_s.end_with?('=')
        name = "#{name.sub(/y\z/, 'ie')}s" if SINGULARS.include?(name)
        return attributes_hash[name] = value.is_a?(Hash) ? value.transform_keys(&:to_s) : value
      end
      raise WriteOnly.new(name) if name.match?(WRITE_ONLY)
      name.start_with?('to_') ? super : attributes_hash[name]
    end

    def respond_to_missing?(method, _private)
      method.to_s.end_with?('=')
    end

    # The attributes that count on iOS, of this spec and then of each subspec.
    def on_ios
      own = attributes_hash.merge(ios.attributes_hash) { |_, a, b| a.is_a?(Hash) ? a.merge(b) : [*a, *b] }
      others = @platforms.keys - ['ios']
      own['platforms'] ||= others.to_h { |name| [name, nil] } if others.any? { |name| @platforms[name].deployment_target }
      own['platforms'] = own['platforms'].merge('ios' => ios.deployment_target) if own['platforms'] && ios.deployment_target
      [own, *subspecs.flat_map(&:on_ios)]
    end
  end
  Spec = Specification
end

# What React Native's scripts/react_native_pods.rb has defined by the time that an app installs its pods.
ENV['RCT_NEW_ARCH_ENABLED'] = '1'
{
  min_ios_version_supported: '15.1',
  min_supported_versions: { ios: '15.1' },
  rct_cxx_language_standard: 'c++20',
  folly_flags: '',
  get_folly_config: { version: '', compiler_flags: '' },
  resolve_use_frameworks: nil,
  spm_dependency: nil,
}.each { |name, result| Object.define_method(name) { |*| result } }

def add_dependency(spec, pod, **)
  spec.dependency(pod)
end

def install_modules_dependencies(spec, **)
  CALLS << __method__
  settings = spec.attributes_hash['pod_target_xcconfig'] || {}
  spec.pod_target_xcconfig = settings.merge('CLANG_CXX_LANGUAGE_STANDARD' => rct_cxx_language_standard)
end

# `doctor` changes no file and downloads nothing, so the podspec may start no program and write nothing.
def skip(owner, methods, result = nil)
  methods.each do |name|
    owner.define_method(name) do |*|
      SKIPPED << name
      result
    end
  end
end
[Kernel, Kernel.singleton_class].each do |kernel|
  skip(kernel, %i[system spawn exec], true)
  skip(kernel, %i[`], '')
end
skip(Process.singleton_class, %i[spawn])
skip(IO.singleton_class, %i[popen write binwrite copy_stream])
skip(File.singleton_class, %i[delete unlink rename symlink link chmod truncate])
skip(Dir.singleton_class, %i[mkdir rmdir delete unlink])
File.prepend(Module.new do
  def initialize(file, mode = 'r', *rest, **options)
    writes = [mode, options[:mode]].any? { |one| one.is_a?(Integer) ? one & 3 != 0 : one.to_s.match?(/\A\w*[wa+]/) }
    SKIPPED << :write if writes
    writes ? super(File::NULL, 'w') : super(file, options[:mode] || mode, *rest, **options.slice(:encoding))
  end
end)

# A file that is not there, or that leads to the network, is passed over.
module Kernel
  %i[load require].each do |name|
    original = instance_method(name)
    define_method(name) do |file, *rest|
      raise LoadError if file.to_s.match?(%r{\A(socket|net/|open-uri)})
      original.bind(self).call(file.to_s, *rest)
    rescue LoadError
      SCRIPTS << File.expand_path(file.to_s.sub(/(\.rb)?\z/, '.rb')) if name == :load || file.to_s.start_with?('.', '/')
      SKIPPED << name
    end
  end

  def require_relative(file)
    require File.expand_path(file, File.dirname(caller_locations(1, 1).first.path))
  end
end

def describe(error, podspec)
  folder = File.dirname(podspec)
  places = [error.message, *error.backtrace].map { |text| text.scrub.match(/(#{Regexp.escape(folder)}[^:\n]*):(\d+)/) }.compact
  place = places.find { |match| !match[1].include?('/generated/') } || places.first
  {
    kind: error.class.name.split('::').last,
    message: error.message.scrub.lines.first.to_s.strip.sub(/\A.*:\d+: /, ''),
    name: (error.name if error.is_a?(NameError)),
    file: place ? place[1] : podspec,
    line: place ? place[2].to_i : 1,
  }
end

podspec = ARGV.shift
folder = File.dirname(podspec)
report = $stdout.dup
$stdout.reopen($stderr)
tracer = TracePoint.new(:script_compiled, :call) do |point|
  file = File.expand_path(point.event == :call ? point.path : point.instruction_sequence.path)
  next unless file.start_with?(folder) && file != __FILE__
  point.event == :call ? CALLS << point.method_id : SCRIPTS << file
end
begin
  spec = Dir.chdir(folder) { tracer.enable { eval(File.read(podspec, encoding: 'bom|utf-8'), TOPLEVEL_BINDING.dup, podspec) } }
  raise 'it does not end with a Pod::Spec' unless spec.is_a?(Pod::Spec)
  result = { specs: spec.on_ios }
rescue Exception => e # Also a syntax error, and `abort`.
  result = { specs: [], error: describe(e, podspec) }
end
report.puts JSON.generate(result.merge(scripts: SCRIPTS.uniq, calls: CALLS.uniq, skipped: SKIPPED.uniq))

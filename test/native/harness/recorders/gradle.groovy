// Runs a build.gradle against a recorder, once for each major version of the Android Gradle Plugin.
// Prints each setting under its path, such as `android.buildFeatures.prefab`.
import groovy.json.JsonOutput
import org.codehaus.groovy.control.CompilerConfiguration

class Build {
  /** These hold one value, and read as null until they have it. */
  static final SINGLE = ['compileSdk', 'minSdk', 'ndkVersion', 'path', 'sourceCompatibility', 'targetCompatibility']
  File projectDir
  int pluginVersion
  Map<String, List> settings = [:]
  List<String> scope = []

  /** From version 9 on, Kotlin is built in. */
  boolean hasKotlin() { pluginVersion >= 9 || settings.plugins?.any { it.contains('kotlin') } }

  void record(List<String> path, values) {
    if (SINGLE.contains(path.last())) settings.remove(path.join('.'))
    settings.get(path.join('.'), []).addAll([values].flatten().collect { it.toString() })
  }

  def call(List<String> path, List arguments) {
    if (!arguments || !(arguments.last() instanceof Closure)) return record(path, arguments)
    record(path, arguments.init())
    def outer = scope
    scope = path
    // This closure is a value, and no block.
    if (path.last() == 'rename') record(path, arguments.last().call('NAME'))
    else arguments.last().call(new Setting(this, path))
    scope = outer
    arguments.first()
  }

  void run(File file) {
    def configuration = new CompilerConfiguration(scriptBaseClass: BuildScript.name, sourceEncoding: 'UTF-8')
    def script = new GroovyShell(BuildScript.classLoader, configuration).parse(file.getText('UTF-8'))
    script.recorder = this
    script.run()
  }
}

/** Any part of the DSL below the project. */
class Setting {
  private final Build recorder
  private final List<String> where

  Setting(Build recorder, List<String> where) {
    this.recorder = recorder
    this.where = where
  }

  def propertyMissing(String name) {
    if (name == 'libraryVariants' && recorder.pluginVersion >= 9) throw new MissingPropertyException(name)
    if (name.endsWith('Compatibility')) throw new IllegalStateException("$name is not yet finalized")
    if (!Build.SINGLE.contains(name)) return new Setting(recorder, where + name)
    def value = recorder.settings[(where + name).join('.')]?.last()
    value?.isInteger() ? value as Integer : value
  }

  def propertyMissing(String name, value) { recorder.record(where + name, value) }
  def methodMissing(String name, arguments) { recorder.call(where + name, arguments as List) }
  def plus(values) { values }
  String toString() { where.last() }
}

/** Another project of the app, which autolinking has found in `node_modules`. */
class Module {
  String path
  File buildFile
  String toString() { "project($path)" }
}

/** The extra properties of an app's root project. */
class Extras extends Expando {
  boolean has(String name) { getProperties().containsKey(name) }
  def get(String name) { getProperties()[name] }
}

abstract class BuildScript extends Script {
  static final BLOCKS = ['android', 'buildscript', 'dependencies', 'kotlin', 'repositories', 'allprojects', 'tasks']
  static final APP = [compileSdkVersion: 36, minSdkVersion: 24, targetSdkVersion: 36, ndkVersion: '27.1.12297006', kotlinVersion: '2.1.20']
  public Build recorder

  def getProperty(String name) {
    switch (name) {
      case ['project', 'rootProject']: return this
      case 'projectDir': return recorder.projectDir
      case 'buildFile': return file('build.gradle')
      case 'Sync': return 'Sync'
      case 'buildDir': return file('build')
      case 'ext': return new Extras().with { extras -> APP.each { key, value -> extras[key] = value }; extras }
      case 'properties': return [:]
      case 'logger': return [warn: {}]
      case 'extensions': return [findByName: { it == 'kotlin' && recorder.hasKotlin() ? it : null }]
      case 'recorder': return this.@recorder
    }
    if (!recorder.scope && !BLOCKS.contains(name)) throw new MissingPropertyException(name, Script)
    new Setting(recorder, recorder.scope).propertyMissing(name)
  }

  void setProperty(String name, value) {
    if (name == 'recorder') this.@recorder = value
    else recorder.record(recorder.scope + name, value)
  }

  def methodMissing(String name, arguments) {
    if (!recorder.scope && !BLOCKS.contains(name)) throw new MissingMethodException(name, Script, arguments)
    recorder.call(recorder.scope + name, arguments as List)
  }

  def apply(Map what) {
    if (what.from) return recorder.run(file(what.from))
    if (what.plugin.contains('kotlin') && recorder.hasKotlin()) {
      throw new IllegalStateException("Cannot add extension with name 'kotlin': it is already registered")
    }
    if (!recorder.settings.plugins?.contains(what.plugin)) recorder.record(['plugins'], what.plugin)
  }

  File file(path) { recorder.projectDir.toPath().resolve(path.toString()).normalize().toFile() }
  String files(path) { "files($path)" }
  Module project(String path) { new Module(path: path, buildFile: file("../node_modules/${path.drop(1)}/android/build.gradle")) }
  def findProperty(String name) { APP[name] }
  Map getProperties() { [:] }
}

def file = new File(args[0]).absoluteFile
println JsonOutput.toJson([8, 9].collectEntries { version ->
  def build = new Build(projectDir: file.parentFile, pluginVersion: version)
  build.run(file)
  [version, build.settings]
})

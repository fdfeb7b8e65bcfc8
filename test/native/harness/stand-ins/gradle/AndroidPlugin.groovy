// Stands in for `com.android.library` and the Kotlin plugin, which only Google's repository and an Android SDK can run.
// The DSL follows the reference of com.android.build.api.dsl. Gradle makes the objects, so its own rules of syntax hold.
import javax.inject.Inject
import org.gradle.api.*
import org.gradle.api.model.ObjectFactory

abstract class Block {
  @Inject abstract ObjectFactory getObjects()
  public Project project
  private final Map<String, Block> children = [:]

  protected <T extends Block> T child(String name, Class<T> type) {
    children.computeIfAbsent(name) { objects.newInstance(type).tap { it.project = this.project } } as T
  }
}

abstract class CmakeFlags extends Block {
  List<String> arguments = []
  List<String> cppFlags = []
  Set<String> abiFilters = []
  void arguments(String... more) { arguments.addAll(more) }
  void cppFlags(String... more) { cppFlags.addAll(more) }
  void abiFilters(String... more) { abiFilters.addAll(more) }
}

abstract class NativeFlags extends Block {
  CmakeFlags getCmake() { child('cmake', CmakeFlags) }
  void cmake(Action<CmakeFlags> action) { action.execute(cmake) }
}

abstract class DefaultConfig extends Block {
  Integer minSdk
  List<File> consumerProguardFiles = []
  void consumerProguardFile(Object file) { consumerProguardFiles << project.file(file) }
  NativeFlags getExternalNativeBuild() { child('native', NativeFlags) }
  void externalNativeBuild(Action<NativeFlags> action) { action.execute(externalNativeBuild) }
}

abstract class Cmake extends Block {
  File path
  void path(Object file) { path = project.file(file) }
}

abstract class NativeBuild extends Block {
  Cmake getCmake() { child('cmake', Cmake) }
  void cmake(Action<Cmake> action) { action.execute(cmake) }
}

abstract class BuildFeatures extends Block {
  Boolean prefab
}

abstract class CompileOptions extends Block {
  public JavaVersion source
  void setSourceCompatibility(JavaVersion version) { source = version }
  JavaVersion getSourceCompatibility() { throw new IllegalStateException('sourceCompatibility is not yet finalized') }
  JavaVersion targetCompatibility
}

abstract class Folders extends Block {
  private Set<File> folders = []
  Set<File> getSrcDirs() { folders }
  void setSrcDirs(Iterable<?> all) { folders = all.collect { project.file(it) } }
}

abstract class SourceSet extends Block {
  Folders getJava() { child('java', Folders) }
  Folders getKotlin() { child('kotlin', Folders) }
  Folders getAssets() { child('assets', Folders) }
}

abstract class SourceSets extends Block {
  SourceSet getMain() { child('main', SourceSet) }
  void main(Action<SourceSet> action) { action.execute(main) }
}

abstract class JniLibs extends Block {
  Set<String> excludes = []
}

abstract class Packaging extends Block {
  JniLibs getJniLibs() { child('jniLibs', JniLibs) }
  void jniLibs(Action<JniLibs> action) { action.execute(jniLibs) }
}

abstract class Android extends Block {
  String namespace
  Integer compileSdk
  String ndkVersion = '27.0.12077973'
  DefaultConfig getDefaultConfig() { child('defaultConfig', DefaultConfig) }
  void defaultConfig(Action<DefaultConfig> action) { action.execute(defaultConfig) }
  NativeBuild getExternalNativeBuild() { child('native', NativeBuild) }
  void externalNativeBuild(Action<NativeBuild> action) { action.execute(externalNativeBuild) }
  BuildFeatures getBuildFeatures() { child('features', BuildFeatures) }
  void buildFeatures(Action<BuildFeatures> action) { action.execute(buildFeatures) }
  CompileOptions getCompileOptions() { child('options', CompileOptions) }
  void compileOptions(Action<CompileOptions> action) { action.execute(compileOptions) }
  SourceSets getSourceSets() { child('sourceSets', SourceSets) }
  void sourceSets(Action<SourceSets> action) { action.execute(sourceSets) }
  Packaging getPackaging() { child('packaging', Packaging) }
  void packaging(Action<Packaging> action) { action.execute(packaging) }
}

class AndroidPlugin implements Plugin<Project> {
  void apply(Project project) {
    // It has the configurations that an Android library has, and a variant for an app to resolve.
    project.pluginManager.apply('java-library')
    project.extensions.create('android', Android).project = project
    project.tasks.register('preBuild')
    // Version 9, which needs Gradle 9, has Kotlin built in.
    if (project.gradle.gradleVersion.startsWith('9')) project.extensions.add('kotlin', new Object())
  }
}

class KotlinPlugin implements Plugin<Project> {
  void apply(Project project) { project.extensions.add('kotlin', new Object()) }
}

package frameplugin

import android.content.Context
import androidx.annotation.Keep
import com.facebook.react.bridge.ReactApplicationContext
import com.facebook.soloader.nativeloader.NativeLoader
import com.facebook.soloader.nativeloader.NativeLoaderDelegate
import com.margelo.nitro.NitroModules
import java.io.File

/** What an app does as it starts. */
@Keep
object App {
  /** Comes before any use of fbjni, which asks for its library. That is part of the addon. */
  @JvmStatic
  fun prepare() =
    NativeLoader.init(
      object : NativeLoaderDelegate {
        override fun loadLibrary(name: String, flags: Int) = true
        override fun getLibraryPath(name: String) = null
        override fun getSoSourcesVersion() = 0
      },
    )

  /** Makes the ReactPackage, which loads the package's library. Gives what went wrong, if anything did. */
  @JvmStatic
  fun addPackage(className: String): String? {
    val failure =
      runCatching {
        Class.forName(className).getConstructor().newInstance()
        provideContext()
      }.exceptionOrNull()
    return generateSequence(failure) { it.cause }.lastOrNull()?.toString()
  }

  /** Only a package with assets has this folder, and so a context. */
  private fun provideContext() {
    val folder = javaClass.getResource("/frame-plugin-app") ?: return
    // This is compiled against the real class, which is abstract, and runs with its shadow.
    val constructor = ReactApplicationContext::class.java.getConstructor(Context::class.java)
    NitroModules.applicationContext = constructor.newInstance(AppContext(File(folder.toURI())))
  }
}

package frameplugin

import androidx.annotation.Keep
import com.facebook.soloader.nativeloader.NativeLoader
import com.facebook.soloader.nativeloader.NativeLoaderDelegate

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
    val failure = runCatching { Class.forName(className).getConstructor().newInstance() }.exceptionOrNull()
    return generateSequence(failure) { it.cause }.lastOrNull()?.toString()
  }
}

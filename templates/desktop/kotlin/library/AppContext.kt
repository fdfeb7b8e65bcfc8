package frameplugin

import android.content.Context
import android.content.ContextWrapper
import android.content.res.AssetManager
import androidx.annotation.Keep
import java.io.File

/** As much of an app's context as reading its assets takes. */
@Keep
class AppContext(private val folder: File) : ContextWrapper(null) {
  @Suppress("DEPRECATION")
  private val assetManager = AssetManager().apply { addAssetPath(folder.path) }

  override fun getApplicationContext(): Context = this
  override fun getAssets() = assetManager
  override fun getCodeCacheDir() = File(folder, "code_cache").apply { mkdirs() }
}

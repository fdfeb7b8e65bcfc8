package android.view

import android.content.Context

open class View(val context: Context) {
  private val tags = mutableMapOf<Int, Any?>()

  open fun getTag(key: Int): Any? = tags[key]

  open fun setTag(key: Int, tag: Any?) {
    tags[key] = tag
  }
}

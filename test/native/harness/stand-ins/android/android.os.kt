package android.os

object Build {
  object VERSION {
    @JvmField val SDK_INT: Int = 35
  }

  object VERSION_CODES {
    const val O = 26
    const val P = 28
  }
}

class Looper private constructor() {
  companion object {
    fun getMainLooper(): Looper = Looper()

    fun myLooper(): Looper? = null
  }
}

open class Handler(looper: Looper) {
  fun post(runnable: Runnable): Boolean = false
}

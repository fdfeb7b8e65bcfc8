package android.hardware

class HardwareBuffer private constructor() {
  val isClosed: Boolean = false
}

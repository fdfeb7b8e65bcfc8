package com.margelo.nitro

/** Gradle generates this from Nitro's resources. */
object R {
  object id {
    const val associated_hybrid_view_tag = 1
  }
}

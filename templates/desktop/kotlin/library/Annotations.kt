// androidx.annotation, which only Google's repository has.
package androidx.annotation

import kotlin.annotation.AnnotationRetention.BINARY
import kotlin.annotation.AnnotationTarget.*
import kotlin.reflect.KClass

@Retention(BINARY)
@Target(FILE, ANNOTATION_CLASS, CLASS, CONSTRUCTOR, FUNCTION, PROPERTY_GETTER, PROPERTY_SETTER, FIELD)
annotation class Keep

@Retention(BINARY)
@Target(FUNCTION, PROPERTY_GETTER, PROPERTY_SETTER)
annotation class CallSuper

@Retention(BINARY)
@Target(FILE, ANNOTATION_CLASS, CLASS, CONSTRUCTOR, FUNCTION, PROPERTY_GETTER, PROPERTY_SETTER, FIELD)
annotation class RequiresApi(val value: Int = 1, val api: Int = 1)

@Retention(BINARY)
@Target(FILE, CLASS, CONSTRUCTOR, FUNCTION, PROPERTY, PROPERTY_GETTER, PROPERTY_SETTER, LOCAL_VARIABLE, VALUE_PARAMETER, TYPEALIAS)
annotation class OptIn(vararg val markerClass: KClass<out Annotation>)

@Retention(BINARY)
annotation class NonNull

@Retention(BINARY)
annotation class Nullable

@Retention(BINARY)
annotation class AnyThread

@Retention(BINARY)
annotation class MainThread

@Retention(BINARY)
annotation class UiThread

@Retention(BINARY)
annotation class WorkerThread

@Retention(BINARY)
annotation class ColorInt

@Retention(BINARY)
annotation class GuardedBy(val value: String)

@Retention(BINARY)
annotation class IntRange(val from: Long = Long.MIN_VALUE, val to: Long = Long.MAX_VALUE)

@Retention(BINARY)
annotation class FloatRange(
  val from: Double = Double.NEGATIVE_INFINITY,
  val to: Double = Double.POSITIVE_INFINITY,
  val fromInclusive: Boolean = true,
  val toInclusive: Boolean = true,
)

@Retention(BINARY)
annotation class VisibleForTesting(val otherwise: Int = PRIVATE) {
  companion object {
    const val PRIVATE = 2
    const val PACKAGE_PRIVATE = 3
    const val PROTECTED = 4
    const val NONE = 5
  }
}

// The notes of the echo suite, and the values that have no parts. See ../index.ts.
package echo

import com.margelo.nitro.core.AnyMap
import com.margelo.nitro.core.AnyValue
import com.margelo.nitro.core.ArrayBuffer
import com.margelo.nitro.core.NullType
import java.time.Instant

object Echo {
  private var script = emptyMap<String, String>()
  private val seen = StringBuilder()
  val kept = HashMap<Int, Any>()

  @Synchronized
  fun load(lines: String) {
    script = lines.lines().associate { it.substringBefore('=') to it.substringAfter('=') }
    seen.clear()
  }

  @Synchronized fun allSeen(): String = seen.toString()
  @Synchronized fun note(path: String, text: String) { seen.append("$path=$text\n") }
  @Synchronized fun read(path: String): String = script.getValue(path)

  private fun hex(bytes: ByteArray) = bytes.joinToString("") { it.toUByte().toString(16).padStart(2, '0') }
  private fun unhex(text: String) = text.chunked(2).map { it.toInt(16).toByte() }.toByteArray()

  fun atKey(path: String, key: String) = "$path.${hex(key.toByteArray())}"

  fun seeKeys(keys: Set<String>, path: String) =
    note(path, keys.map { hex(it.toByteArray()) }.sorted().joinToString("") { "$it," })
  fun makeKeys(path: String) = read(path).split(',').dropLast(1).map { String(unhex(it)) }

  fun seeIndex(value: Int?, path: String) = note(path, value.toString())
  fun makeIndex(path: String) = read(path).toInt()

  fun seeInt64(value: Long, path: String) = note(path, value.toString())
  fun makeInt64(path: String) = read(path).toLong()

  fun seeUint64(value: ULong, path: String) = note(path, value.toString())
  fun makeUint64(path: String) = read(path).toULong()

  fun seeNumber(value: Double, path: String) = seeInt64(value.toRawBits(), path)
  fun makeNumber(path: String) = Double.fromBits(makeInt64(path))

  fun seeBoolean(value: Boolean, path: String) = note(path, value.toString())
  fun makeBoolean(path: String) = read(path) == "true"

  fun seeString(value: String, path: String) = note(path, hex(value.toByteArray()))
  fun makeString(path: String) = String(unhex(read(path)))

  fun seeNull(value: NullType, path: String) = note(path, "null")
  fun makeNull(path: String): NullType = NullType.NULL

  fun seeVoid(value: Unit, path: String) {}
  fun makeVoid(path: String) {}

  fun seeDate(value: Instant, path: String) = seeInt64(value.toEpochMilli(), path)
  fun makeDate(path: String): Instant = Instant.ofEpochMilli(makeInt64(path))

  fun seeArrayBuffer(value: ArrayBuffer, path: String) = note(path, hex(value.toByteArray()))
  fun makeArrayBuffer(path: String) = ArrayBuffer.copy(unhex(read(path)))

  fun seeError(value: Throwable, path: String) = seeString(value.message.orEmpty(), path)
  fun makeError(path: String): Throwable = RuntimeException(makeString(path))

  fun seeAnyMap(value: AnyMap, path: String) {
    seeNumber(value.getDouble("amount"), "$path.amount")
    seeString(value.getString("label"), "$path.label")
    if (value.isNull("none")) note("$path.none", "null")
    seeInt64(value.getAnyArray("list")[0].asInt64(), "$path.list.0")
    seeBoolean(value.getAnyObject("nested").getValue("on").asBoolean(), "$path.nested.on")
  }
  fun makeAnyMap(path: String) = AnyMap().apply {
    setDouble("amount", makeNumber("$path.amount"))
    setString("label", makeString("$path.label"))
    setNull("none")
    setAnyArray("list", arrayOf(AnyValue(makeInt64("$path.list.0"))))
    setAnyObject("nested", mapOf("on" to AnyValue(makeBoolean("$path.nested.on"))))
  }

  fun seeObject(value: Any, path: String) = seeIndex(kept.entries.find { it.value === value }?.key, path)
  fun makeObject(path: String): Any = kept.getValue(makeIndex(path))
}

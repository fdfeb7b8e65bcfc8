// Nitro scales a Date to the clock's unit as a double. That is exact for the microseconds of libc++, which both
// phones use. With the nanoseconds of libstdc++, a Date would come back a millisecond early on the desktop alone.
const TO_CLOCK = 'duration_cast<chrono::system_clock::duration>(durationMs)'
const TO_MICROSECONDS = 'duration_cast<chrono::microseconds>(durationMs)'
const CONVERTERS = /(JSIConverter\+Date|DateToChronoDate)\.hpp$/

/** One of Nitro's files, in which a Date is converted as it is on a phone. */
export function withPhoneClock([name, text]: [string, string]): [string, string] {
  return [name, CONVERTERS.test(name) ? text.replace(TO_CLOCK, TO_MICROSECONDS) : text]
}

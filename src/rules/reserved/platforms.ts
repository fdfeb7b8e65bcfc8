// Macros of the headers and build flags that only Xcode and the NDK have. They are not compiled here.
import { NAMED_PLACES, type Group } from './group.js'

const places = [...NAMED_PLACES, 'enum-case'] as const

const SIGNALS_AND_LIMITS = `DBL_EPSILON DBL_MAX DBL_MIN FLT_EPSILON FLT_MAX FLT_MIN NSIG SIGABRT SIGBUS SIGFPE SIGHUP
  SIGILL SIGINT SIGKILL SIGPIPE SIGQUIT SIGSEGV SIGSTOP SIGTERM SIGTRAP`

export const IOS: Group[] = [
  {
    clash: 'macro',
    places,
    names: `COCOAPODS DOMAIN FALSE HUGE NO Nil OVERFLOW PAGE_SIZE PLOSS SING TLOSS TRUE UNDERFLOW YES nil
      stderr stdin stdout ${SIGNALS_AND_LIMITS}`,
  },
  { clash: 'macro', places: ['field', 'method', 'type'], names: `ABS MAX MIN` },
]

// `linux`, `unix` and `typeof` come with CMake's default of GNU extensions.
export const ANDROID: Group[] = [
  { clash: 'keyword', places: NAMED_PLACES, names: `typeof` },
  {
    clash: 'macro',
    places,
    names: `ANDROID JNICALL JNIEXPORT JNI_ABORT JNI_COMMIT JNI_ERR JNI_FALSE JNI_OK JNI_TRUE NDEBUG PAGE_SIZE i386
      linux unix ${SIGNALS_AND_LIMITS}`,
  },
]

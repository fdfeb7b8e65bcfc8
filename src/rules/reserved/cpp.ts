import { NAMED_PLACES, type Group } from './group.js'
import { FUNCTION_MACROS, OBJECT_MACROS } from './macros.js'

// A callback's parameter is only a comment in the spec class, but a name in the Swift and Kotlin glue.
export const CPP: Group[] = [
  {
    clash: 'keyword',
    places: NAMED_PLACES,
    names: `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t char8_t
      class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
      decltype default delete do double dynamic_cast else enum explicit export extern false float for friend goto
      if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected
      public register reinterpret_cast requires return short signed sizeof static static_assert static_cast
      struct switch template this thread_local throw true try typedef typeid typename union unsigned using
      virtual void volatile wchar_t while xor xor_eq`,
  },
  { clash: 'macro', places: [...NAMED_PLACES, 'enum-case'], names: OBJECT_MACROS },
  { clash: 'macro', places: ['field', 'method', 'type'], names: FUNCTION_MACROS },
  {
    clash: 'builtin',
    places: ['method'],
    names: `HybridObject Promise Prototype TAG getExternalMemorySize getName loadHybridMethods registerHybrids shared`,
  },
  { clash: 'builtin', places: ['property'], names: `ExternalMemorySize Name externalMemorySize` },
  { clash: 'builtin', places: ['type'], names: `AnyMap ArrayBuffer HybridObject Promise Prototype std` },
]

import type { Group } from './group.js'

export const CPP: Group[] = [
  {
    clash: 'keyword',
    places: ['field', 'method', 'property', 'parameter', 'type'],
    names: `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t char8_t
      class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
      decltype default delete do double dynamic_cast else enum explicit export extern false float for friend goto
      if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected
      public register reinterpret_cast requires return short signed sizeof static static_assert static_cast
      struct switch template this thread_local throw true try typedef typeid typename typeof union unsigned using
      virtual void volatile wchar_t while xor xor_eq`,
  },
  {
    clash: 'macro',
    places: ['field', 'method', 'property', 'parameter', 'type', 'enum-case'],
    names: `BIG_ENDIAN BUFSIZ BYTE_ORDER DEBUG EOF LITTLE_ENDIAN NDEBUG NULL NON_NULL NULLABLE errno`,
  },
  {
    clash: 'builtin',
    places: ['method'],
    names: `TAG dispose equals getExternalMemorySize getName loadHybridMethods registerHybrids toString`,
  },
  { clash: 'builtin', places: ['property'], names: `externalMemorySize` },
  { clash: 'builtin', places: ['type'], names: `AnyMap ArrayBuffer HybridObject Promise Prototype` },
]

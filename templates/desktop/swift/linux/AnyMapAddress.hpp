
// Swift does not import the operators that libstdc++'s `shared_ptr` inherits.
namespace margelo::nitro {
inline AnyMap* _Nonnull addressOf(const SharedAnyMap& map) {
  return map.get();
}
} // namespace margelo::nitro

// Android: the package's classes and VisionCamera's frames live in a JVM, behind the real JNI.
#include "Phone.hpp"
#include <NitroModules/JHybridObject.hpp>
#include <NitroModules/NitroOnLoad.hpp>
#include <cmath>
#include <cstring>
#include <fbjni/ByteBuffer.h>
#include <fbjni/NativeRunnable.h>
#include <jni/Jvm.hpp>

/// Made from the `OnLoad.cpp` of VisionCamera and of the other linked modules.
void framePluginRegisterFrames();
void framePluginRegisterOtherSpecs();

namespace frame_plugin::phone {

namespace {

struct JApp : jni::JavaClass<JApp> {
  static constexpr auto kJavaDescriptor = "Lframeplugin/App;";
};

struct JLaidImage : jni::JavaClass<JLaidImage> {
  static constexpr auto kJavaDescriptor = "Lframeplugin/LaidImage;";

  static jni::local_ref<JLaidImage> of(const Fields& laid) {
    auto image = newInstance(jni::make_jstring(laid.get<std::string>("pixelFormat")), laid.get<int>("width"), laid.get<int>("height"),
                             static_cast<jlong>(std::llround(laid.get<double>("timestamp"))),
                             jni::make_jstring(laid.get<std::string>("orientation")), static_cast<jboolean>(laid.get<bool>("isMirrored")));
    static const auto addBlock = javaClassStatic()->getMethod<jni::JByteBuffer(jint)>("addBlock");
    for (const auto& block : laid.get<std::vector<std::shared_ptr<ArrayBuffer>>>("blocks")) {
      std::memcpy(addBlock(image, static_cast<jint>(block->size()))->getDirectBytes(), block->data(), block->size());
    }
    return image;
  }

  void addPlane(int block, int offset, int size, int rowStride, int pixelStride) const {
    static const auto method = javaClassStatic()->getMethod<void(jint, jint, jint, jint, jint)>("addPlane");
    method(self(), block, offset, size, rowStride, pixelStride);
  }

  std::shared_ptr<HybridObject> finish(const char* method) const {
    return javaClassStatic()->getMethod<JHybridObject::JavaPart()>(method)(self())->getJHybridObject();
  }
};

/// What the `JNI_OnLoad` of fbjni, of Nitro and of each linked module does on a phone.
void registerLibraries() {
  jni::HybridDataOnLoad();
  jni::JNativeRunnable::OnLoad();
  jni::ThreadScope::OnLoad();
  margelo::nitro::registerNatives();
  framePluginRegisterFrames();
  framePluginRegisterOtherSpecs();
}

} // namespace

void start(const std::vector<std::string>& list) {
  const jvm::Settings settings(list);
  jni::Environment::initialize(jvm::attach(settings));
  // Another of Node's threads may have loaded this addon before.
  static const auto failure = [&]() -> std::string {
    jvm::openClasses(settings);
    const auto app = JApp::javaClassStatic();
    app->getStaticMethod<void()>("prepare")(app);
    registerLibraries();
    const auto thrown = app->getStaticMethod<jstring(jstring)>("addPackage")(app, jni::make_jstring(settings.reactPackage).get());
    return thrown ? thrown->toStdString() : "";
  }();
  if (!failure.empty()) throw std::runtime_error(settings.reactPackage + " does not load: " + failure);
}

std::shared_ptr<HybridObject> makeFrame(const Fields& laid) {
  if (!laid.get<bool>("isAndroid")) return nullptr;
  const auto image = JLaidImage::of(laid);
  for (const Fields& plane : laid.list("planes")) {
    const int rowStride = plane.get<int>("bytesPerRow");
    const auto pixelStride = static_cast<int>(std::lround(rowStride / plane.get<double>("width")));
    image->addPlane(plane.get<int>("block"), plane.get<int>("offset"), plane.get<int>("size"), rowStride, pixelStride);
  }
  return image->finish("toFrame");
}

std::shared_ptr<HybridObject> makeDepth(const Fields& laid) {
  if (!laid.get<bool>("isAndroid")) return nullptr;
  const auto image = JLaidImage::of(laid);
  const auto size = static_cast<int>(laid.get<std::vector<std::shared_ptr<ArrayBuffer>>>("blocks").at(0)->size());
  image->addPlane(0, 0, size, laid.get<int>("bytesPerRow"), sizeof(uint16_t));
  return image->finish("toDepth");
}

bool isBridged(const HybridObject& object) {
  return dynamic_cast<const JHybridObject*>(&object) != nullptr;
}

bool isAndroid() {
  return true;
}

} // namespace frame_plugin::phone

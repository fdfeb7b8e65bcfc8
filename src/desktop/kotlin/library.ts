// The classes that an app gives a plugin, compiled from the installed packages and shared by all on the same versions.
import path from 'node:path'
import { isMlKitVision } from '../../model/detector-sdks.js'
import { NITRO, NITRO_IMAGE } from '../../model/package-names.js'
import type { BuildOptions } from '../backend.js'
import { mlKitPartFor } from '../detectors/stand-ins.js'
import { filesIn, requireInstalled, templateFiles, visionCamera } from '../modules.js'
import { compileModule } from './compile.js'
import type { Toolchain } from './toolchain.js'

export const GENERATED_KOTLIN = 'nitrogen/generated/android/kotlin/**/*.kt'

const OF_NITRO = [
  'android/core/main/java/**/*.{kt,java}',
  'android/src/main/java/**/{NitroModules.kt,views/*.kt}',
  'android/src/oldarch/*.kt',
]

/** VisionCamera's own frames and photos, and as much more as they use. The rest of it needs CameraX. */
const FRAMES = [
  'public/NativeFrame.kt',
  'hybrids/instances/Hybrid{Frame,FramePlane,DepthFrame,Photo}.kt',
  'extensions/ImageProxy+{pixelFormat,getPixelBuffer,getNativeBuffer,orientation,photoContainerFormat}.kt',
  'extensions/{ByteBuffer+*,CameraOrientation+degrees,List+mapToArray,Matrix+convertPoint,PhotoContainerFormat+fileExtension}.kt',
  'extensions/converters/PixelFormat+fromImageFormat.kt',
  'utils/{DirectByteBufferPool,NativeBufferHelper,PixelRange}.kt',
]

/** nitro-image's own image, and as much more as it uses. */
const IMAGE = [
  'android/src/main/java/**/{HybridImage.kt,FastByteArrayOutputStream.kt,ThumbHash.java,String+toFilePath.kt}',
  'android/src/main/java/**/Bitmap+!(fromRawPixelData).kt',
]

/**
 * Nitro, VisionCamera's frames, nitro-image's image, the specs of other modules, and stand-ins for what only Google's repository has.
 * @param moduleFolders VisionCamera, nitro-image, and any other module whose specs are needed.
 */
export function compileLibrary(
  toolchain: Toolchain,
  root: string,
  moduleFolders: string[],
  options: BuildOptions = {},
): Promise<string> {
  const cameraSources = path.join(visionCamera(root).folder, 'android/src/main/java/com/margelo/nitro/camera')
  const sources = [
    ...templateFiles('kotlin/library/**/*.{kt,java}'),
    ...filesIn(requireInstalled(NITRO, root), OF_NITRO),
    ...filesIn(cameraSources, FRAMES),
    ...filesIn(requireInstalled(NITRO_IMAGE, root), IMAGE),
    // The manager of a view names the view's class.
    ...moduleFolders.flatMap((folder) => filesIn(folder, [GENERATED_KOTLIN, '!**/views/**'])),
  ]
  const classpath = [...toolchain.kotlinJars, ...toolchain.platformJars]
  const label = "Nitro's and VisionCamera's Kotlin (once for each version)"
  return compileModule(toolchain, { label, sources, classpath, owner: 'runtime' }, options)
}

/**
 * The launcher, and the classes that take the place of Android's where those need a phone's native code.
 * Plugins are compiled against the real ones.
 */
export function compileShadows(toolchain: Toolchain, options: BuildOptions = {}): Promise<string> {
  const sources = templateFiles('kotlin/{launcher,shadows}/*.java')
  const label = "the desktop's part of Android (once)"
  const classpath = toolchain.platformJars
  return compileModule(toolchain, { label, sources, classpath, owner: 'runtime' }, options)
}

/** The class path of the stand-ins for the ML Kit libraries among `coordinates`. Any other is missing, as on a phone. */
export async function compileMlKit(
  toolchain: Toolchain,
  coordinates: string[],
  library: string,
  options: BuildOptions = {},
): Promise<string[]> {
  // Each library for pictures brings `InputImage` and the tasks, which the generated helper needs.
  if (!coordinates.some(isMlKitVision)) return []
  const parts = coordinates.flatMap((one) => mlKitPartFor(one) ?? [])
  const sources = templateFiles(...['common', ...parts].map((part) => `kotlin/mlkit/${part}/*.java`))
  const classpath = [library, ...toolchain.kotlinJars, ...toolchain.platformJars]
  const label = 'the stand-in for ML Kit (once)'
  return [await compileModule(toolchain, { label, sources, classpath, owner: 'runtime' }, options)]
}

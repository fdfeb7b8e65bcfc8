private func code(_ letters: String) -> OSType { letters.utf8.reduce(0) { $0 << 8 | OSType($1) } }

public var kCVPixelFormatType_32BGRA: OSType { code("BGRA") }
public var kCVPixelFormatType_32RGBA: OSType { code("RGBA") }
public var kCVPixelFormatType_OneComponent8: OSType { code("L008") }
public var kCVPixelFormatType_420YpCbCr8Planar: OSType { code("y420") }
public var kCVPixelFormatType_420YpCbCr8PlanarFullRange: OSType { code("f420") }
public var kCVPixelFormatType_420YpCbCr8BiPlanarVideoRange: OSType { code("420v") }
public var kCVPixelFormatType_420YpCbCr8BiPlanarFullRange: OSType { code("420f") }
public var kCVPixelFormatType_422YpCbCr8BiPlanarVideoRange: OSType { code("422v") }
public var kCVPixelFormatType_422YpCbCr8BiPlanarFullRange: OSType { code("422f") }
public var kCVPixelFormatType_444YpCbCr8BiPlanarVideoRange: OSType { code("444v") }
public var kCVPixelFormatType_444YpCbCr8BiPlanarFullRange: OSType { code("444f") }
public var kCVPixelFormatType_420YpCbCr10BiPlanarVideoRange: OSType { code("x420") }
public var kCVPixelFormatType_420YpCbCr10BiPlanarFullRange: OSType { code("xf20") }
public var kCVPixelFormatType_422YpCbCr10BiPlanarVideoRange: OSType { code("x422") }
public var kCVPixelFormatType_422YpCbCr10BiPlanarFullRange: OSType { code("xf22") }
public var kCVPixelFormatType_DepthFloat16: OSType { code("hdep") }
public var kCVPixelFormatType_DepthFloat32: OSType { code("fdep") }
public var kCVPixelFormatType_DisparityFloat16: OSType { code("hdis") }
public var kCVPixelFormatType_DisparityFloat32: OSType { code("fdis") }
public var kCVPixelFormatType_24RGB: OSType { 24 }

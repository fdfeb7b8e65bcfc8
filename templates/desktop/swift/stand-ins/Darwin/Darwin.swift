public typealias OSType = UInt32

public func malloc_size(_ pointer: UnsafeRawPointer!) -> Int { 0 }

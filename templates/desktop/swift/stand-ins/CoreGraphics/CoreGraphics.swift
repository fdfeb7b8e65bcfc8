// On Linux, Foundation declares CGFloat, CGPoint, CGSize and CGRect.
@_exported import Foundation

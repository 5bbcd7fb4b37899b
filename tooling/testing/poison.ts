// Results start as uncleared memory. Filled with NaN, any value that is never written fails the test that reads it.
const { allocUnsafeSlow } = Buffer;
Buffer.allocUnsafeSlow = (bytes) => allocUnsafeSlow(bytes).fill(0xff);

// libFLAC calls back through its function table, which can hold only WebAssembly functions. These lead to JavaScript.
declare function onRead(buffer: usize, count: usize): i32;
declare function onWrite(frame: usize, channels: usize): i32;
declare function onError(status: i32): void;

export function read(_decoder: usize, buffer: usize, count: usize, _client: usize): i32 {
  return onRead(buffer, count);
}

export function write(_decoder: usize, frame: usize, channels: usize, _client: usize): i32 {
  return onWrite(frame, channels);
}

export function error(_decoder: usize, status: i32, _client: usize): void {
  onError(status);
}

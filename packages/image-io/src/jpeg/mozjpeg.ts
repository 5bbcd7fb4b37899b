import { compileModule } from "@splinewire/compute";

type Factory<Codec> = (options: object) => Promise<Codec>;

/**
 * Makes a function that starts a fresh instance of a codec. Instances are not reused, because libjpeg exits on an
 * error without cleaning up, and WebAssembly never gives memory back.
 */
export function codecStarter<Codec>(
  factory: Factory<Codec>,
  base64: string,
): (report: (message: string) => void) => Promise<Codec> {
  let compiled: WebAssembly.Module | undefined;
  return (report) => {
    compiled ??= compileModule(base64);
    const module = compiled;
    return factory({
      noInitialRun: true,
      print: report,
      printErr: report,
      instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
        const instance = new WebAssembly.Instance(module, imports);
        receive(instance);
        return instance.exports;
      },
    });
  };
}

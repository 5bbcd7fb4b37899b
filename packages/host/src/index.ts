export { createHost, type Handler, type Host, type HostOptions } from "./host.ts";
export { guardLoopback } from "./loopback.ts";
export type { Dialogs } from "./routes/context.ts";

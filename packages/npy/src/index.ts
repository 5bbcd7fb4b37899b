export * from "./bytes.ts";
export * from "./read.ts";
export * from "./write.ts";

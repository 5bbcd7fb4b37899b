export const analogPorts = {
  inputs: { in: { title: "in", kind: "analog" } },
  outputs: { out: { title: "out", kind: "analog" } },
} as const;

export const sampledPorts = {
  inputs: { in: { title: "in", kind: "sampled" } },
  outputs: { out: { title: "out", kind: "sampled" } },
} as const;

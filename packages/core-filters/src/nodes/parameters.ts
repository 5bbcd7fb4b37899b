import { frequencyParameter } from "@splinewire/graph";

export const rateParameter = frequencyParameter("Sample rate", 48000, {
  slider: [1000, 384000],
  role: "sampleRate",
});

export const boundaryParameter = {
  type: "choice",
  title: "Boundary",
  help: "How the record continues past its ends.",
  default: "zero",
  choices: {
    zero: "Zero",
    constant: "Repeat the edge",
    "half-symmetric": "Mirror, edge twice",
    "whole-symmetric": "Mirror, edge once",
    periodic: "Periodic",
  },
} as const;

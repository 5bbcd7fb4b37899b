export const limitParameters = {
  low: { type: "number", title: "Lower limit", default: -1, slider: [-2, 0] },
  high: { type: "number", title: "Upper limit", default: 1, slider: [0, 2] },
} as const;

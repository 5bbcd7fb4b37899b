import { defineNode, definePlugin, type Plugin } from "@splinewire/graph";

const softClip = defineNode({
  id: "template.softClip",
  title: "Soft clip",
  category: "My nodes",
  help: "Squeezes a digital signal smoothly into ±limit.",
  equation: String.raw`y_n = L \tanh(x_n / L)`,
  inputs: { in: { title: "in", kind: "sampled" } },
  outputs: { out: { title: "out", kind: "sampled" } },
  parameters: { limit: { type: "number", title: "Limit", default: 0.5, min: 1e-9, slider: [0.05, 2] } },
  run({ inputs, parameters: { limit } }) {
    // Other nodes share the input, so it is mapped and never changed.
    const channels = inputs.in.channels.map((samples) => samples.map((x) => limit * Math.tanh(x / limit)));
    const peak = channels[0].reduce((top, y) => Math.max(top, Math.abs(y)), 0);
    return {
      outputs: { out: { ...inputs.in, channels } },
      figures: { peak: { title: "Peak", value: peak } },
    };
  },
});

export const plugin: Plugin = definePlugin({ id: "template", title: "My nodes", nodes: [softClip] });

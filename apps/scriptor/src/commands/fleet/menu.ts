import type { Menu } from "../../dispatch.js";

export const praetor: Menu = {
  description: "Praetor (the commander) sends a patch to the machine with most room for it.",
  groups: {
    Fleet: [
      {
        name: "worker",
        summary: "Join the fleet, and test what it sends",
        load: async () => (await import("./worker.js")).worker,
      },
      {
        name: "dispatch",
        summary: "Have the fleet test patches",
        load: async () => (await import("./dispatch.js")).dispatch,
      },
      {
        name: "status",
        summary: "Each node's score, trend and work",
        load: async () => (await import("./status.js")).status,
      },
    ],
    Sensors: [
      {
        name: "sensor",
        summary: "Measure this machine's System Maneuverability",
        load: async () => (await import("./sensor.js")).sensor,
      },
      {
        name: "deploy-sensor",
        summary: "Install and start the sensor on a host, over ssh",
        load: async () => (await import("./deploy.js")).deploy,
      },
      {
        name: "remove-sensor",
        summary: "Take the sensor off a host",
        load: async () => (await import("./deploy.js")).remove,
      },
    ],
  },
};

export { writeDecision } from "./decisions.js";
export { gatherStory, type StoryOptions } from "./gather.js";
export { formatFor, renderStory } from "./render.js";
export { type Story, TomeError } from "./story.js";

export { createProject, type NewProject, type ProjectOptions } from "./create-project.js";
export { InceptionError } from "./error.js";
export { checkVacant } from "./folder.js";
export { defaultOwner } from "./git.js";

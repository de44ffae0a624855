import { dirname, join } from "node:path";
import { readText } from "../files.js";
import { environmentOf, importPath, isPythonProject, PYTHON_FILE, settingsText } from "../python-project.js";
import type { Place, Runner } from "../runner.js";

/** Django's runner is unittest's, which reports for it. */
export const django: Runner = {
  name: "django",
  covers: PYTHON_FILE,
  find(place) {
    const site = siteOf(place);
    if (site === undefined) return undefined;
    const hasTests = place
      .files()
      .some((path) => (site === "." || path.startsWith(`${site}/`)) && /(^|\/)test[^/]*\.py$/.test(path));
    if (!hasTests || usesPytest(place)) return undefined;
    return { folder: join(place.folder, site), command: `${environmentOf(place).python} manage.py test --noinput` };
  },
};

/** A reusable app has no manage.py, only settings for its tests. */
export const djangoLibrary: Runner = {
  name: "django-admin",
  covers: PYTHON_FILE,
  find(place) {
    if (!isPythonProject(place)) return undefined;
    const settings = place
      .files()
      .filter((path) => /^(\w+\/)*\w*settings(\/__init__)?\.py$/.test(path) && /(^|\/)test/.test(path))
      .sort((a, b) => a.length - b.length)
      .find((path) => /^INSTALLED_APPS\b/m.test(readText(place.folder, path)));
    const isForPytest = place.files().some((path) => path.endsWith("conftest.py")) || usesPytest(place);
    if (!settings || isForPytest) return undefined;
    const module = settings.replace(/(\/__init__)?\.py$/, "").replaceAll("/", ".");
    return { command: `${environmentOf(place).python} -m django test --noinput --settings=${module}` };
  },
  listen: ({ suite }) => ({ env: suite.runner === "django-admin" ? importPath(suite) : {} }),
};

/** The folder of manage.py: this one, or one just below that holds all the project's tests. */
function siteOf(place: Place): string | undefined {
  const isSite = (path: string): boolean => /django/i.test(readText(place.folder, path, "manage.py"));
  if (isSite(".")) return ".";
  if (!isPythonProject(place)) return undefined;
  const below = place.files().find((path) => /^[^/]+\/manage\.py$/.test(path) && isSite(dirname(path)));
  const tests = place.files().filter((path) => /(^|\/)test[^/]*\.py$/.test(path));
  return below && tests.every((path) => path.startsWith(`${dirname(below)}/`)) ? dirname(below) : undefined;
}

/** pytest can run a Django project only if it is told of the project's settings. */
function usesPytest(place: Place): boolean {
  const folders = [place.folder, dirname(place.folder)].filter((folder) => folder.startsWith(place.root));
  const conftests = place.files().filter((path) => path.endsWith("conftest.py"));
  const isTold =
    folders.some((folder) => /DJANGO_SETTINGS_MODULE|--ds\b/i.test(settingsText(folder))) ||
    conftests.some((path) =>
      /DJANGO_SETTINGS_MODULE|django\.setup|settings\.configure/.test(readText(place.folder, path)),
    );
  return isTold && environmentOf(place).pytest !== undefined;
}

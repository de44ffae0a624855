/** From each grammar's name to the files that it reads. C is read as C++. */
const FILES = {
  python: /\.py[iw]?$/,
  javascript: /\.([cm]?js|jsx)$/,
  typescript: /\.[cm]?ts$/,
  tsx: /\.tsx$/,
  go: /\.go$/,
  rust: /\.rs$/,
  java: /\.java$/,
  cpp: /\.([ch](pp|xx|\+\+)?|cc|hh)$/,
  "c-sharp": /\.cs$/,
  ruby: /\.(rb|rake)$/,
  php: /\.php$/,
  bash: /\.(ba)?sh$/,
  css: /\.css$/,
};

export type Language = keyof typeof FILES;

const LANGUAGES = Object.keys(FILES) as Language[];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find((language) => FILES[language].test(path));
}

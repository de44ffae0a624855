/** A function that works out its answer once for each folder. */
export function once<T>(compute: (folder: string) => T): (folder: string) => T {
  const answers = new Map<string, T>();
  return (folder) => {
    if (!answers.has(folder)) answers.set(folder, compute(folder));
    return answers.get(folder) as T;
  };
}

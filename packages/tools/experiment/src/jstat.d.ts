// jstat ships no types. These are the parts that we use.
declare module "jstat" {
  const jStat: {
    mean(values: readonly number[]): number;
    /** Of a sample: divided by n - 1. */
    covariance(a: readonly number[], b: readonly number[]): number;
    studentt: { cdf(x: number, degrees: number): number; inv(p: number, degrees: number): number };
    noncentralt: { cdf(x: number, degrees: number, shift: number): number };
  };
  export default jStat;
}

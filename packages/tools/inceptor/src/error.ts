/** The project cannot be made as it was asked for. Nothing has been written. */
export class InceptionError extends Error {
  override name = "InceptionError";
}

/** The files of a project at one moment: the working tree, or a git commit. */
export interface Snapshot {
  /**
   * The bytes of those files that exist. Paths are from the working folder, with forward slashes.
   * Throws `UnuhiError` for a file that cannot be read, or that lies outside a confined snapshot.
   */
  read(paths: readonly string[]): Promise<Map<string, Uint8Array>>;
}

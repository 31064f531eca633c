/** Something about the file that belongs to no criterion. */
export interface ModelNotice {
  readonly message: string;
  /** Set when some of the shape is, or may be, beyond inspection. */
  readonly incomplete?: true;
  readonly element?: number;
  readonly line?: number;
  /** In a model of several files. */
  readonly file?: string;
}

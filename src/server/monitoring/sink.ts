/** Where metrics go. Fields come from the schema and codes from the server, so both are few. */
export interface Sink {
  timed(field: string, milliseconds: number): void;
  failed(field: string, code: string): void;
  stop?(): Promise<void>;
}

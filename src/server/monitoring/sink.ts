/** Where metrics go. Fields come from the schema and codes from the server, so both are few. */
export interface MetricsSink {
  recordDuration(field: string, milliseconds: number): void;
  recordError(field: string, code: string): void;
  stop?(): Promise<void>;
}

import { text, type Text } from "../../locale";

export interface Progress {
  /** The rows that were read, or that went into a count or a total. */
  readonly rows: number;
  /** From 0 to 1, once the end is in sight. */
  readonly share?: number;
}

/** Reports how far a read has come. It never goes back, though rows that were held may be read again. */
export class Meter {
  /** Of all the rows, once the end is in sight. */
  estimate: number | undefined;
  private held = 0;
  private handedOn = 0;

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  hold(rows: number): void {
    this.held += rows;
    this.report();
  }

  handOn(rows: number): void {
    this.handedOn += rows;
    this.report();
  }

  private report(): void {
    const rows = Math.max(this.held, this.handedOn);
    this.onProgress?.({ rows, share: this.estimate && Math.min(1, rows / this.estimate) });
  }
}

/** Rows, rate and share. Work that is under way never shows as 100%. */
export function progressText({ rows, share }: Progress, ms: number): Text {
  const rate = Math.round((rows * 1000) / Math.max(ms, 1));
  const done = share === undefined ? "" : ` · ${Math.min(99, Math.floor(share * 100))}%`;
  return text(
    `${rows.toLocaleString("en")} rows · ${rate.toLocaleString("en")} rows/s${done}`,
    `${rows.toLocaleString("pt-BR")} linhas · ${rate.toLocaleString("pt-BR")} linhas/s${done}`,
  );
}

import { zipSync, type Zippable } from "fflate";

/** The spreadsheet library zips in a worker, which a strict CSP forbids. Webpack puts this in its place. */
export default function zipWithoutWorker(files: Zippable): Promise<ArrayBufferLike> {
  return Promise.resolve(zipSync(files).buffer);
}

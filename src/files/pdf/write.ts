import type { PdfDocument } from './document.js';

/** Any string may be a user's text, in any mix of scripts. The same document always gives the same bytes. */
export async function writePdf(document: PdfDocument): Promise<Buffer> {
  // Most processes never write a PDF, so they should not wait for its libraries when they start.
  const { render } = await import('./render.js');
  return render(document);
}

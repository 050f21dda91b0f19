import { extractText, getDocumentProxy } from 'unpdf';

export type OpenPdf = Awaited<ReturnType<typeof getDocumentProxy>>;

/** Reads a PDF with PDF.js, which shares no code with the writer. */
export async function readPdf<T>(pdf: Buffer, read: (open: OpenPdf) => Promise<T>): Promise<T> {
  const open = await getDocumentProxy(new Uint8Array(pdf), { stopAtErrors: true });
  try {
    return await read(open);
  } finally {
    await open.loadingTask.destroy();
  }
}

/** Each page's text. A line of the page is a line of the text, with a space between its cells. */
export async function pagesOfPdf(pdf: Buffer): Promise<string[]> {
  return (await readPdf(pdf, (open) => extractText(open))).text;
}

export async function textOfPdf(pdf: Buffer): Promise<string> {
  return (await pagesOfPdf(pdf)).join('\n');
}

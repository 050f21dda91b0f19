import type { FastifyInstance } from 'fastify';
import type { AdmissionControl } from './admission.js';

/** A statement is private, so its address needs a token, unlike a receipt's. */
export function serveStatements(http: FastifyInstance, admission: AdmissionControl): void {
  http.get<{ Params: { eventId: string; vendorId: string } }>(
    '/statements/:eventId/:vendorId.pdf',
    (request, reply) =>
      admission.admit(request, async (context) => {
        const { eventId, vendorId } = request.params;
        const { statementPdf } = await import('../files/statement-pdf.js');
        const pdf = await statementPdf(context, eventId, vendorId);
        return reply
          .type('application/pdf')
          .header('content-disposition', `inline; filename="statement-${eventId}-${vendorId}.pdf"`)
          .header('cache-control', 'no-store')
          .send(pdf);
      }),
  );
}

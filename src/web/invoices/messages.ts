import { defineMessages, type Translate } from '../i18n.js';

const messages = {
  customers: { en: 'Customers', es: 'Clientes' },
  customer: { en: 'Customer', es: 'Cliente' },
  newCustomer: { en: 'New customer', es: 'Nuevo cliente' },
  noCustomers: { en: 'No customers yet.', es: 'Aún no hay clientes.' },
  since: { en: 'Since', es: 'Desde' },
  customerWarning: { en: 'Their invoices stay.', es: 'Sus facturas se conservan.' },

  newInvoice: { en: 'New invoice', es: 'Nueva factura' },
  noInvoices: {
    en: 'No invoices yet. An invoice bills a customer for catering, wholesale or shipped goods.',
    es: 'Aún no hay facturas. Una factura cobra a un cliente por catering, ventas al por mayor o envíos.',
  },
  invoice: { en: 'Invoice', es: 'Factura' },
  invoiceNumber: { en: 'Invoice {id}', es: 'Factura {id}' },
  show: { en: 'Show', es: 'Mostrar' },
  bills: { en: 'All invoices', es: 'Todas las facturas' },
  unpaid: { en: 'Unpaid', es: 'Sin pagar' },
  paid: { en: 'Paid', es: 'Pagada' },
  receipts: { en: 'Receipts from other tills', es: 'Recibos de otras cajas' },
  goods: { en: 'Goods', es: 'Mercancía' },
  status: {
    en: '{status, select, SHIPPED {Shipped} RETURNED {Returned} other {Not shipped}}',
    es: '{status, select, SHIPPED {Enviada} RETURNED {Devuelta} other {Sin enviar}}',
  },
  payment: { en: 'Payment', es: 'Pago' },
  amount: { en: 'Amount', es: 'Importe' },
  invoiceWarning: {
    en: 'If it is paid, it still counts as revenue. To cancel it, delete its payment first.',
    es: 'Si está pagada, sigue contando como ingreso. Para anularla, elimina primero su pago.',
  },

  lines: { en: 'Lines', es: 'Líneas' },
  newLine: { en: 'Add a line', es: 'Agregar una línea' },
  noLines: { en: 'No lines yet.', es: 'Aún no hay líneas.' },
  unitPrice: { en: 'Unit price', es: 'Precio unitario' },
  unitPriceHint: {
    en: 'Leave it empty to charge the item’s own price.',
    es: 'Déjalo vacío para cobrar el precio del artículo.',
  },

  payments: { en: 'Payments', es: 'Pagos' },
  newPayment: { en: 'Record a payment', es: 'Registrar un pago' },
  noPayments: { en: 'No payments yet.', es: 'Aún no hay pagos.' },
  thisPayment: { en: 'this payment', es: 'este pago' },
  outcome: { en: 'Result', es: 'Resultado' },
  result: {
    en: '{result, select, SUCCESS {Paid in full} other {Failed}}',
    es: '{result, select, SUCCESS {Pago completo} other {Fallido}}',
  },
  card: { en: 'Card', es: 'Tarjeta' },
  cardNumber: { en: 'Card number, if any', es: 'Número de tarjeta, si hay' },
  cardHint: {
    en: 'Marketday charges no card, and keeps only the last four digits.',
    es: 'Marketday no cobra a la tarjeta, y solo guarda los últimos cuatro dígitos.',
  },
  expiry: { en: 'Expiry (MMYY)', es: 'Vencimiento (MMAA)' },
  paymentWarning: {
    en: 'The invoice then no longer counts as revenue.',
    es: 'La factura dejará de contar como ingreso.',
  },
  noTax: {
    en: 'An invoice adds no tax, and does not change your stock.',
    es: 'Una factura no añade impuestos ni cambia tus existencias.',
  },
  customerHint: {
    en: 'For a new customer, first add them under Customers.',
    es: 'Si el cliente es nuevo, agrégalo primero en Clientes.',
  },
};

export const t: Translate<keyof typeof messages> = defineMessages(messages);
